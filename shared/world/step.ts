import { biteShips } from "../creatures/bites.ts";
import { hatchCreatures } from "../creatures/creature.ts";
import { steerCreatures } from "../creatures/steer-creatures.ts";
import { aimTurrets } from "../turrets/cannon.ts";
import { fireWeapons } from "../weapons/fire-weapons.ts";
import { resolveImpacts } from "../weapons/impacts/impact.ts";
import { flyProjectiles } from "../weapons/projectiles.ts";
import type { Inputs } from "./intent.ts";
import { collectPickups } from "./pickups.ts";
import { steerShips } from "./ships.ts";
import { applySlowFields } from "./slow-fields.ts";
import { SNAPSHOT_EVERY } from "./time.ts";
import type { World } from "./world.ts";

/** One sixtieth of a second of the game. */
export function step(world: World, inputs: Inputs): void {
  beginTick(world);
  hatchCreatures(world);
  steerShips(world, inputs);
  steerCreatures(world);
  moveBodies(world);
  biteShips(world);
  aimTurrets(world);
  fireWeapons(world);
  flyProjectiles(world);
  resolveImpacts(world);
  applySlowFields(world);
  collectPickups(world);
  world.mode.update(world);
}

function beginTick(world: World): void {
  world.tick++;
  world.launches = [];
}

function moveBodies(world: World): void {
  world.bodies.update();
  for (const actor of world.targets.byId.values()) actor.track.record(world.tick, actor.x, actor.y);
  // Clients draw a straight line between snapshots. A creature that bounces is remembered as they saw it.
  if (world.tick % SNAPSHOT_EVERY === 0) for (const { track } of world.creatures) track.straighten(SNAPSHOT_EVERY);
  world.targets.reindex(world.tick - world.deepestDelay);
}
