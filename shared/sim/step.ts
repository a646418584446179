import { biteShips } from "./creatures/bites.ts";
import { biteOpponents } from "./creatures/melee.ts";
import { resolveHits } from "./impacts/resolve-hits.ts";
import { applySlowFields } from "./impacts/slow-fields.ts";
import { spawnAnnouncedCreatures } from "./lifecycle/spawn-creature.ts";
import { collectPickups } from "./ships/pickups.ts";
import { steerShips } from "./ships/steer-ships.ts";
import { fireWeapons } from "./shots/fire-weapons.ts";
import { flyProjectiles } from "./shots/projectiles.ts";
import { steerCreatures } from "./steer-creatures.ts";
import { fireTurrets } from "./turrets/fire-turrets.ts";
import type { Inputs } from "./world/input.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "./world/net-timing.ts";
import type { World } from "./world/world.ts";

/** Advances the simulation by one tick. */
export function step(world: World, inputs: Inputs): void {
  beginTick(world);
  spawnAnnouncedCreatures(world);
  steerShips(world, inputs);
  steerCreatures(world);
  moveBodies(world);
  biteOpponents(world);
  biteShips(world);
  fireTurrets(world);
  fireWeapons(world);
  flyProjectiles(world);
  resolveHits(world);
  applySlowFields(world);
  collectPickups(world);
  world.mode.update(world);
}

function beginTick(world: World): void {
  world.tick++;
  world.launches = [];
}

function moveBodies(world: World): void {
  world.physics.update();
  for (const actor of world.targets.byId.values()) actor.history.record(world.tick, actor.x, actor.y);
  // Clients interpolate linearly between snapshots. Make the history match, so that a creature that bounced is rewound
  // to where they saw it.
  if (world.tick % SNAPSHOT_INTERVAL_TICKS === 0)
    for (const { history } of world.creatures) history.linearize(SNAPSHOT_INTERVAL_TICKS);
  world.targets.reindex(world.tick - world.maxDelay);
}
