import { distance, distanceToSegment, type Vec } from "../../../shared/core/vector.ts";
import type { Polygon } from "../../../shared/maps/arena-map.ts";

/** In pixels. A point that is closer than this to a line counts as on it. */
const TOLERANCE = 0.05;

/** The cross product of a→b and b→c: positive for a clockwise turn. */
function cross(a: Vec, b: Vec, c: Vec): number {
  return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
}

export function wrappedAt<T>(ring: readonly T[], index: number): T {
  return ring[(index + ring.length) % ring.length] as T;
}

export function edgesOf(ring: Polygon): [Vec, Vec][] {
  return ring.map((point, i) => [point, wrappedAt(ring, i + 1)]);
}

/** Positive for a clockwise outline. */
export function signedArea(ring: Polygon): number {
  return edgesOf(ring).reduce((sum, [a, b]) => sum + (a.x * b.y - b.x * a.y) / 2, 0);
}

export function segmentsIntersect(a: Vec, b: Vec, c: Vec, d: Vec): boolean {
  const straddles = (from: Vec, to: Vec, p: Vec, q: Vec): boolean => {
    const [first, second] = [cross(from, to, p), cross(from, to, q)];
    return first * second < 0 && Math.min(Math.abs(first), Math.abs(second)) > TOLERANCE * distance(from, to);
  };
  return straddles(a, b, c, d) && straddles(c, d, a, b);
}

/** A point where two of the outline's edges cross, away from their ends. */
export function selfIntersection(ring: Polygon): Vec | undefined {
  const edges = edgesOf(ring);
  for (const [i, [a, b]] of edges.entries()) {
    const other = edges.find(([c, d], j) => j > i && segmentsIntersect(a, b, c, d));
    if (!other) continue;
    const fraction = cross(...other, a) / (cross(...other, a) - cross(...other, b));
    return { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction };
  }
  return undefined;
}

/** Also removes repeated points. */
export function withoutCollinearPoints(ring: Polygon): Vec[] {
  const corners = [...ring];
  for (let i = corners.length - 1; i >= 0 && corners.length > 2; i--) {
    if (distanceToSegment(wrappedAt(corners, i), wrappedAt(corners, i - 1), wrappedAt(corners, i + 1)) < TOLERANCE) {
      corners.splice(i, 1);
    }
  }
  return corners;
}

export function isConvex(ring: Polygon): boolean {
  return ring.every((point, i) => cross(wrappedAt(ring, i - 1), point, wrappedAt(ring, i + 1)) > -TOLERANCE);
}

/** The part of a convex piece that lies between (0, 0) and (width, height). */
export function clipToRectangle(piece: Polygon, width: number, height: number): Polygon {
  const depths = [(p: Vec) => p.x, (p: Vec) => p.y, (p: Vec) => width - p.x, (p: Vec) => height - p.y];
  return depths.reduce<Polygon>(
    (ring, depth) =>
      edgesOf(ring).flatMap(([a, b]) => {
        const kept = depth(a) >= 0 ? [a] : [];
        if (depth(a) * depth(b) >= 0) return kept;
        const fraction = depth(a) / (depth(a) - depth(b));
        return [...kept, { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction }];
      }),
    piece,
  );
}

/** The piece must be convex and clockwise. Returns 0 for a point inside it. */
export function distanceToPolygon(piece: Polygon, point: Vec): number {
  const edges = edgesOf(piece);
  if (edges.every(([a, b]) => cross(a, b, point) >= 0)) return 0;
  return Math.min(...edges.map(([a, b]) => distanceToSegment(point, a, b)));
}
