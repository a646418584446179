// How a creature that marches for a team fights the other team's creatures and turrets.
import { BITE, CREATURES, MELEE } from "../../content/creatures.ts";
import { SHIP } from "../../content/ship.ts";
import { CAVERN } from "../../content/sides.ts";
import { minBy } from "../../core/min-by.ts";
import { ticks } from "../../core/time.ts";
import { angleTo, distance, toward, type Vec } from "../../core/vector.ts";
import { dealDamage } from "../lifecycle/damage.ts";
import { killerOf } from "../lifecycle/spawn-creature.ts";
import type { Creature, Turret } from "../world/actors.ts";
import type { World } from "../world/world.ts";

const STILL: Vec = { x: 0, y: 0 };
/** All creatures search in the same tick, so that neither team is the first to notice the other. */
const SEARCH_TICKS = 12;

function gapTo(creature: Creature, opponent: Creature | Turret): number {
  return distance(creature, opponent) - creature.radius - opponent.radius;
}

/** The nearest that the creature can reach in a straight line. */
function findOpponent(world: World, creature: Creature): Creature | Turret | null {
  const query = { friendlySide: creature.side, tick: world.tick - 1, ignoredId: 0 };
  const candidates = world.targets
    .within(creature, creature.radius + MELEE.sightRange, query)
    .filter(
      (target): target is Creature | Turret => target.actorType !== "ship" && target.side !== CAVERN && target.alive,
    );
  const clearance = Math.min(creature.radius, SHIP.radius) / 2;
  return (
    minBy(candidates, (target) =>
      world.terrain.isClear(creature, target, clearance) ? gapTo(creature, target) : Number.POSITIVE_INFINITY,
    ) ?? null
  );
}

/** The direction to the creature's opponent, or no movement once it is in reach. Null if it has none. */
export function approachOpponent(world: World, creature: Creature): Vec | null {
  if (world.tick % SEARCH_TICKS === 0 || creature.opponent?.alive === false) {
    creature.opponent = findOpponent(world, creature);
  }
  const { opponent } = creature;
  if (!opponent) return null;
  // A fight is no sign of being stuck.
  creature.progress.gap = Infinity;
  if (gapTo(creature, opponent) > MELEE.reach / 2) return toward(creature, opponent);
  creature.facing = angleTo(creature, opponent);
  return STILL;
}

/** The bites of one tick are simultaneous: a creature that is killed by one still deals its own. */
export function biteOpponents(world: World): void {
  const biters = world.creatures.filter(
    (each) => each.opponent?.alive && world.tick >= each.biteAt && gapTo(each, each.opponent) <= MELEE.reach,
  );
  for (const creature of biters) {
    const opponent = creature.opponent as Creature | Turret;
    creature.biteAt = world.tick + ticks(BITE.everySeconds);
    const damage = CREATURES[creature.kind].bite * creature.strength;
    dealDamage(world, opponent, damage, killerOf(creature), toward(creature, opponent));
  }
}
