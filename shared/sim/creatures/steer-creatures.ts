import { CREATURE_DRAG, CREATURES, type CreatureDefinition } from "../../content/creatures.ts";
import { length, type Vec } from "../../core/vector.ts";
import { effectiveSpeed, steer } from "../physics/steering.ts";
import type { Creature } from "../world/actors.ts";
import type { World } from "../world/world.ts";
import { steerBat } from "./bat.ts";
import { steerBroodMother } from "./brood-mother.ts";
import { followRoute } from "./route.ts";

/** Slower than this, a creature keeps facing the way it was. */
const MIN_TURNING_SPEED = 20;

function steerWalker(world: World, walker: Creature): Vec {
  walker.activity = walker.route.length > 0 ? "walking" : "idle";
  return followRoute(world, walker);
}

/** The direction that a creature wants to move in, or null while it roosts. */
function desiredDirection(world: World, creature: Creature, body: CreatureDefinition["body"]): Vec | null {
  if (body === "bat") return steerBat(world, creature);
  return body === "mother" ? steerBroodMother(world, creature) : steerWalker(world, creature);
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
