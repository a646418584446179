import { BOSS, isBoss } from "../../content/bosses.ts";
import { CREATURES } from "../../content/creatures.ts";
import { SHIP } from "../../content/ship.ts";
import { CAVERN } from "../../content/sides.ts";
import { ticks } from "../../core/time.ts";
import { clamp, distance, length, lerp, type Vec } from "../../core/vector.ts";
import { CORE_RADIUS } from "../../maps/arena-map.ts";
import { steeringPoint } from "../../maps/navigation.ts";
import { despawn } from "../lifecycle/despawn.ts";
import { SQUEEZED_RADIUS } from "../physics/physics-world.ts";
import type { Creature } from "../world/actors.ts";
import { emitCue, type World } from "../world/world.ts";
import { approachOpponent } from "./melee.ts";

const STILL: Vec = { x: 0, y: 0 };
/** Wide enough that a crowd doesn't jam on one point. */
const WAYPOINT_REACH = 16;
/** A creature pushed up to this far past a waypoint continues. Turning back would block those behind it. */
const OVERSHOOT = 120;

/** Getting this many pixels nearer to the waypoint is progress. */
const MIN_PROGRESS = 24;
/** After this long without progress a creature squeezes past others and through gaps. It is then put back on its route. */
const STALL_TICKS = { squeeze: ticks(3), giveUp: ticks(20) };

/** Path finding is a creature's main cost. It keeps a steering point this long, unless it comes this near to it. */
const STEERING = { ticks: 8, reach: 12 };

function isPast({ x, y, route, waypoint }: Creature, next: Vec): boolean {
  const previous = route[waypoint - 1] ?? next;
  return (x - next.x) * (next.x - previous.x) + (y - next.y) * (next.y - previous.y) > 0;
}

function bodyRadius({ radius }: Creature): number {
  return Math.min(radius, SHIP.radius);
}

function attackCore(world: World, creature: Creature): void {
  if (world.tick < creature.coreAttackAt) return;
  const { coreDamage } = CREATURES[creature.kind];
  emitCue(world, "core-hit", creature, creature.id);
  world.mode.onCoreHit?.(world, coreDamage);
  creature.coreAttackAt = world.tick + ticks(BOSS.coreAttackSeconds);
  if (isBoss(creature.kind)) return;
  // Despawn instead of killing, so that nobody gets the kill and a splitting creature spawns no offspring.
  const { x, y, id: target } = creature;
  despawn(world, creature);
  world.events.push({ type: "died", tick: world.tick, x, y, target, actorType: "creature", killer: null });
}

/** The point of the current stretch of the route that is nearest to the creature. */
function nearestOnRoute({ x, y, route, waypoint }: Creature, next: Vec): Vec {
  const previous = route[waypoint - 1] ?? next;
  const along = (x - previous.x) * (next.x - previous.x) + (y - previous.y) * (next.y - previous.y);
  const fraction = clamp(along / distance(previous, next) ** 2 || 0, 0, 1);
  return { x: lerp(previous.x, next.x, fraction), y: lerp(previous.y, next.y, fraction) };
}

/** Makes sure that neither a crowd nor a wall holds a creature for ever. */
function keepMoving(world: World, creature: Creature, next: Vec): void {
  const { progress } = creature;
  const gap = length(next.x - creature.x, next.y - creature.y);
  if (gap < progress.gap - MIN_PROGRESS) {
    progress.gap = gap;
    progress.stalledTicks = 0;
    // Growing back inside a gap would wedge it again.
    if (!world.terrain.overlaps(creature, bodyRadius(creature))) world.physics.setSqueezing(creature, false);
  } else if (++progress.stalledTicks === STALL_TICKS.squeeze) {
    world.physics.setSqueezing(creature, true);
  } else if (progress.stalledTicks === STALL_TICKS.giveUp) {
    const { x, y } = nearestOnRoute(creature, next);
    creature.x = x;
    creature.y = y;
    progress.gap = Infinity;
  }
}

function directionTo(world: World, creature: Creature, goal: Vec): Vec {
  const { steering } = creature;
  const isNear = length(steering.x - creature.x, steering.y - creature.y) < STEERING.reach;
  if (isNear || steering.goal !== goal || world.tick >= steering.expiresAt) {
    const radius = world.physics.isSqueezing(creature) ? SQUEEZED_RADIUS : bodyRadius(creature);
    const { x, y } = steeringPoint(world.map, creature, goal, radius);
    steering.goal = goal;
    steering.x = x;
    steering.y = y;
    // Staggered by id, so that creatures that spawn together don't all search in one tick.
    steering.expiresAt = world.tick + STEERING.ticks - ((world.tick + creature.id) % STEERING.ticks);
  }
  const gap = length(steering.x - creature.x, steering.y - creature.y) || 1;
  return { x: (steering.x - creature.x) / gap, y: (steering.y - creature.y) / gap };
}

/** The direction along a creature's route. At the end of the route, the creature attacks the core. */
export function followRoute(world: World, creature: Creature): Vec {
  const toOpponent = creature.side === CAVERN ? null : approachOpponent(world, creature);
  if (toOpponent) return toOpponent;
  const { route, radius } = creature;
  const next = route[creature.waypoint];
  if (!next) return STILL;
  const last = creature.waypoint === route.length - 1;
  const gap = length(next.x - creature.x, next.y - creature.y) - radius;
  const reached = last ? gap <= CORE_RADIUS : gap <= WAYPOINT_REACH || (gap <= OVERSHOOT && isPast(creature, next));
  if (!reached) {
    keepMoving(world, creature, next);
    return directionTo(world, creature, next);
  }
  creature.progress.gap = Infinity;
  if (!last) creature.waypoint++;
  // A team's core is a turret, which a creature fights as it does any other.
  else if (creature.side === CAVERN) attackCore(world, creature);
  return last ? STILL : followRoute(world, creature);
}
