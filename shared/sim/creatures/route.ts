import { BROOD_MOTHER, CREATURES } from "../../content/creatures.ts";
import { ticks } from "../../core/time.ts";
import { distance, type Vec } from "../../core/vector.ts";
import { CORE_RADIUS } from "../../maps/arena-map.ts";
import { directionToGoal } from "../../maps/flow-field.ts";
import { despawn } from "../lifecycle/despawn.ts";
import type { Creature } from "../world/actors.ts";
import { emitCue, type World } from "../world/world.ts";

const STILL: Vec = { x: 0, y: 0 };
/** Wide enough that a crowd doesn't jam on one point. */
const WAYPOINT_REACH = 16;
/** A creature pushed up to this far past a waypoint continues. Turning back would block those behind it. */
const OVERSHOOT = 120;

function isPast({ x, y, route, waypoint }: Creature, next: Vec): boolean {
  const previous = route[waypoint - 1] ?? next;
  return (x - next.x) * (next.x - previous.x) + (y - next.y) * (next.y - previous.y) > 0;
}

function attackCore(world: World, creature: Creature): void {
  if (world.tick < creature.coreAttackAt) return;
  const { body, coreDamage } = CREATURES[creature.kind];
  emitCue(world, "core-hit", creature, creature.id);
  world.mode.onCoreHit?.(world, coreDamage);
  creature.coreAttackAt = world.tick + ticks(BROOD_MOTHER.coreAttackSeconds);
  if (body === "mother") return;
  // Despawn instead of killing, so that nobody gets the kill and a splitting creature spawns no offspring.
  const { x, y, id: target } = creature;
  despawn(world, creature);
  world.events.push({ type: "died", tick: world.tick, x, y, target, actorType: "creature", killer: null });
}

/** The direction along a creature's route. At the end of the route, the creature attacks the core. */
export function followRoute(world: World, creature: Creature): Vec {
  const { route, radius } = creature;
  const next = route[creature.waypoint];
  if (!next) return STILL;
  const last = creature.waypoint === route.length - 1;
  const gap = distance(creature, next) - radius;
  const reached = last ? gap <= CORE_RADIUS : gap <= WAYPOINT_REACH || (gap <= OVERSHOOT && isPast(creature, next));
  if (!reached) {
    return directionToGoal(world.map, creature, next, Math.min(radius, 20) / 2);
  }
  if (last) attackCore(world, creature);
  else creature.waypoint++;
  return last ? STILL : followRoute(world, creature);
}
