import { type Barrage, BROOD_MOTHER } from "../../content/bosses.ts";
import type { CreatureKind } from "../../content/creatures.ts";
import { SHIP } from "../../content/ship.ts";
import { ticks } from "../../core/time.ts";
import { pointAlong, type Vec } from "../../core/vector.ts";
import { followRoute } from "../creatures/route.ts";
import { announceCreature, offspringOptions } from "../lifecycle/spawn-creature.ts";
import type { Creature } from "../world/actors.ts";
import type { World } from "../world/world.ts";
import { announceBarrage, continueBarrage } from "./barrage.ts";
import { phaseOf } from "./phase.ts";

function summon(world: World, mother: Creature, { kind, count }: { kind: CreatureKind; count: number }): void {
  for (let index = 0; index < count; index++) {
    const spot = pointAlong(mother, (index * 2 * Math.PI) / count, mother.radius * BROOD_MOTHER.broodDistanceInRadii);
    const open = world.terrain.isClear(mother, spot, SHIP.radius);
    announceCreature(world, kind, open ? spot : mother, offspringOptions(mother));
  }
}

function act(world: World, mother: Creature): void {
  const { attackState } = mother;
  const { attacks, restSeconds, brood } = phaseOf(mother, BROOD_MOTHER.phases);
  if (!mother.attack) {
    announceBarrage(world, mother, attacks[attackState.attacks % attacks.length] as Barrage);
  } else if (continueBarrage(world, mother, mother.attack)) {
    attackState.nextAt = world.tick + ticks(restSeconds);
    if (++attackState.attacks % attacks.length === 0) summon(world, mother, brood);
  }
}

/** She walks her route, and stops to wind up and fire at any ship that she sees. */
export function steerBroodMother(world: World, mother: Creature): Vec | null {
  if (world.tick >= mother.attackState.nextAt) act(world, mother);
  mother.activity = mother.attack ? "winding-up" : "walking";
  return mother.attack ? null : followRoute(world, mother);
}
