// Chooses positions for pads and roosts, when a mode needs them and the map has none.
import { clamp, distance, type Vec } from "../../shared/core/vector.ts";
import type { MapGeometry } from "./map-geometry.ts";
import { TOLERATED_RADIUS } from "./reachability.ts";

const CLEARANCE = 48;
/** A roost needs a wall above it, no further away than CLEARANCE plus this. */
const MAX_LEDGE_DISTANCE = 32;
const AREA_PER_PAD = 400_000;

export interface Placement {
  pads: Vec[];
  roosts: Vec[];
}

export function placePadsAndRoosts(
  geometry: MapGeometry,
  isReachable: (point: Vec) => boolean,
  spawns: readonly Vec[],
): Placement {
  const { width, height } = geometry.bounds;

  const clear = geometry.gridFor(CLEARANCE);
  const clearPoints = clear.openPoints(4).filter(isReachable);
  const openPoints =
    clearPoints.length > 0 ? clearPoints : geometry.gridFor(TOLERATED_RADIUS).openPoints(1).filter(isReachable);
  const count = clamp(Math.round((width * height) / AREA_PER_PAD), 2, 12);
  // Pads also avoid the map's edge. Otherwise they would all be placed in the corners.
  const distanceFromAvoided = (point: Vec): number =>
    Math.min(2 * geometry.distanceToEdge(point), ...spawns.map((each) => distance(each, point)));
  const ledges = openPoints.filter(({ x, y }) => clear.regionAt({ x, y: y - MAX_LEDGE_DISTANCE }) === null);
  const pads = farthestPointSample(openPoints, count, distanceFromAvoided);
  const roosts = farthestPointSample(ledges, count, (point) =>
    Math.min(...spawns.map((each) => distance(each, point))),
  );
  // A map of narrow corridors may have no other point that ships are sure to reach.
  return { pads: pads.length > 0 ? pads : spawns.slice(0, count).map(({ x, y }) => ({ x, y })), roosts };
}

/** Repeatedly takes the point that is furthest from what it should avoid and from the points already taken. */
function farthestPointSample(
  openPoints: readonly Vec[],
  count: number,
  distanceFromAvoided: (point: Vec) => number,
): Vec[] {
  let scored = openPoints.map((point) => ({ point, minDistance: distanceFromAvoided(point) }));
  const taken: Vec[] = [];
  while (taken.length < count && scored.length > 0) {
    const { point: best } = scored.reduce((a, b) => (b.minDistance > a.minDistance ? b : a));
    taken.push(best);
    scored = scored
      .filter(({ point }) => distance(point, best) > 2 * CLEARANCE)
      .map(({ point, minDistance }) => ({ point, minDistance: Math.min(minDistance, distance(point, best)) }));
  }
  return taken;
}
