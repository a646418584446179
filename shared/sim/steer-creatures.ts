import { isBoss } from "../content/bosses.ts";
import { CREATURE_DRAG, CREATURES, type CreatureDefinition } from "../content/creatures.ts";
import { length, type Vec } from "../core/vector.ts";
import { steerBoss } from "./bosses/steer-boss.ts";
import { steerBat } from "./creatures/bat.ts";
import { followRoute } from "./creatures/route.ts";
import { effectiveSpeed, steer } from "./physics/steering.ts";
import type { Creature } from "./world/actors.ts";
import type { World } from "./world/world.ts";

/** Slower than this, a creature keeps facing the way it was. */
const MIN_TURNING_SPEED = 20;

function steerWalker(world: World, walker: Creature): Vec {
  walker.activity = walker.route.length > 0 ? "walking" : "idle";
  return followRoute(world, walker);
}

/** The direction that a creature wants to move in, or null to hold still. */
function desiredDirection(world: World, creature: Creature, body: CreatureDefinition["body"]): Vec | null {
  if (body === "bat") return steerBat(world, creature);
  return isBoss(creature.kind) ? steerBoss(world, creature, creature.kind) : steerWalker(world, creature);
}

export function steerCreatures(world: World): void {
  for (const creature of world.creatures) {
    const { body, speed } = CREATURES[creature.kind];
    const direction = desiredDirection(world, creature, body);
    if (!direction) {
      creature.vx = 0;
      creature.vy = 0;
      continue;
    }
    steer(creature, direction, effectiveSpeed(speed, creature.slowed), CREATURE_DRAG);
    if (!creature.attack && length(creature.vx, creature.vy) > MIN_TURNING_SPEED) {
      creature.facing = Math.atan2(creature.vy, creature.vx);
    }
  }
}
