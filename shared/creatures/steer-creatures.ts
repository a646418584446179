import { CREATURE_DRAG, CREATURES, type CreatureRow } from "../content/creatures.ts";
import { slowedSpeed, steer } from "../world/steering.ts";
import { length, type Vec } from "../world/vector.ts";
import type { World } from "../world/world.ts";
import { guideBat } from "./bat.ts";
import type { Creature } from "./creature.ts";
import { guideMother } from "./mother.ts";
import { followRoute } from "./route.ts";

/** Slower than this, a creature keeps facing the way it was. */
const TURNING_SPEED = 20;

function guideWalker(world: World, walker: Creature): Vec {
  walker.activity = walker.route.length > 0 ? "walking" : "idle";
  return followRoute(world, walker);
}

/** The direction that a creature wants to go in, or null when it is holding on to something. */
function guide(world: World, creature: Creature, body: CreatureRow["body"]): Vec | null {
  if (body === "bat") return guideBat(world, creature);
  return body === "mother" ? guideMother(world, creature) : guideWalker(world, creature);
}

export function steerCreatures(world: World): void {
  for (const creature of world.creatures) {
    const { body, speed } = CREATURES[creature.kind];
    const wish = guide(world, creature, body);
    if (!wish) {
      creature.vx = 0;
      creature.vy = 0;
      continue;
    }
    steer(creature, wish, slowedSpeed(speed, creature.slowed), CREATURE_DRAG);
    if (!creature.attack && length(creature.vx, creature.vy) > TURNING_SPEED) {
      creature.facing = Math.atan2(creature.vy, creature.vx);
    }
  }
}
