// How a boss that passes over or under the rock moves, and keeps to its route.
import { minBy } from "../../core/min-by.ts";
import { DT } from "../../core/time.ts";
import { angleTo, distance, distanceToSegment, pointAlong, type Vec } from "../../core/vector.ts";
import type { Creature } from "../world/actors.ts";

/** Makes the nearest stretch of what remains of its route the current one. */
export function rejoinRoute(boss: Creature): void {
  const { route, waypoint } = boss;
  const remaining = [...route.keys()].slice(waypoint);
  const gapTo = (index: number): number =>
    distanceToSegment(boss, route[Math.max(0, index - 1)] as Vec, route[index] as Vec);
  boss.waypoint = minBy(remaining, gapTo) ?? waypoint;
  boss.progress.gap = Infinity;
}

/** The point `span` further along a route that isn't empty, or its end. */
export function pointAhead(boss: Creature, span: number): Vec {
  const { route, waypoint } = boss;
  let from = route[Math.max(0, waypoint - 1)] as Vec;
  let left = span + Math.max(0, distance(from, route[waypoint] as Vec) - distance(boss, route[waypoint] as Vec));
  for (const next of route.slice(waypoint)) {
    if (distance(from, next) > left) return pointAlong(from, angleTo(from, next), left);
    left -= distance(from, next);
    from = next;
  }
  return from;
}

/** One tick of movement in a straight line, through anything. True once it is there. */
export function moveStraight(boss: Creature, goal: Vec, speed: number): boolean {
  const gap = distance(boss, goal);
  if (gap < 1) return true;
  boss.facing = angleTo(boss, goal);
  Object.assign(boss, pointAlong(boss, boss.facing, Math.min(gap, speed * DT)));
  return false;
}
