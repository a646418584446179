import earcut from "earcut";
import { distance, distanceToSegment, type Vec } from "../../shared/core/vector.ts";
import type { Polygon } from "../../shared/maps/arena-map.ts";

/** Corners closer than this to a straight line are not corners. */
const TOLERANCE = 0.05;

/** Positive where the way from a through b to c bends clockwise. */
function bend(a: Vec, b: Vec, c: Vec): number {
  return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
}

function around<T>(ring: readonly T[], index: number): T {
  return ring[(index + ring.length) % ring.length] as T;
}

export function edgesOf(ring: Polygon): [Vec, Vec][] {
  return ring.map((point, i) => [point, around(ring, i + 1)]);
}

/** Positive for a clockwise outline. */
export function signedArea(ring: Polygon): number {
  return edgesOf(ring).reduce((sum, [a, b]) => sum + (a.x * b.y - b.x * a.y) / 2, 0);
}

export function segmentsCross(a: Vec, b: Vec, c: Vec, d: Vec): boolean {
  const straddles = (from: Vec, to: Vec, p: Vec, q: Vec): boolean => {
    const [first, second] = [bend(from, to, p), bend(from, to, q)];
    return first * second < 0 && Math.min(Math.abs(first), Math.abs(second)) > TOLERANCE * distance(from, to);
  };
  return straddles(a, b, c, d) && straddles(c, d, a, b);
}

export function crossesItself(ring: Polygon): boolean {
  const edges = edgesOf(ring);
  return edges.some(([a, b], i) => edges.some(([c, d], j) => j > i && segmentsCross(a, b, c, d)));
}

/** Without repeated points, or points along a straight edge. */
export function cornersOf(ring: Polygon): Vec[] {
  const corners = [...ring];
  for (let i = corners.length - 1; i >= 0 && corners.length > 2; i--) {
    if (distanceToSegment(around(corners, i), around(corners, i - 1), around(corners, i + 1)) < TOLERANCE) {
      corners.splice(i, 1);
    }
  }
  return corners;
}

function isConvex(ring: Polygon): boolean {
  return ring.every((point, i) => bend(around(ring, i - 1), point, around(ring, i + 1)) > -TOLERANCE);
}

/** Cuts an outline into triangles, then undoes every cut that isn't needed, longest first (Hertel and Mehlhorn). */
export function convexPieces(outline: Polygon): Polygon[] {
  const ring = cornersOf(signedArea(outline) < 0 ? outline.toReversed() : outline);
  if (isConvex(ring)) return [ring];
  const pointsOf = (piece: readonly number[]): Vec[] => piece.map((index) => around(ring, index));
  // Each directed edge belongs to one piece, so a cut is an edge that is owned in both directions.
  const owners = new Map<number, number[]>();
  const edge = (from: number, to: number): number => from * ring.length + to;
  const own = (piece: number[]): void => {
    for (const [i, from] of piece.entries()) owners.set(edge(from, around(piece, i + 1)), piece);
  };
  const triangles = earcut(ring.flatMap(({ x, y }) => [x, y]));
  for (let i = 0; i < triangles.length; i += 3) {
    const triangle = triangles.slice(i, i + 3);
    own(signedArea(pointsOf(triangle)) < 0 ? triangle.reverse() : triangle);
  }
  const cuts = [...owners.keys()]
    .map((key): [number, number] => [Math.floor(key / ring.length), key % ring.length])
    .filter(([from, to]) => from < to)
    .sort(
      (a, b) => distance(around(ring, b[0]), around(ring, b[1])) - distance(around(ring, a[0]), around(ring, a[1])),
    );
  for (const [from, to] of cuts) {
    const [one, other] = [owners.get(edge(from, to)), owners.get(edge(to, from))];
    if (!one || !other || one === other) continue;
    const joined = [...startingAt(one, to).slice(0, -1), ...startingAt(other, from).slice(0, -1)];
    if (!isConvex(pointsOf(joined))) continue;
    owners.delete(edge(from, to));
    owners.delete(edge(to, from));
    own(joined);
  }
  return [...new Set(owners.values())].map(pointsOf);
}

function startingAt(piece: readonly number[], first: number): number[] {
  const at = piece.indexOf(first);
  return [...piece.slice(at), ...piece.slice(0, at)];
}

/** The part of a convex piece that lies between (0, 0) and the given corner. */
export function clipped(piece: Polygon, width: number, height: number): Polygon {
  const depths = [(p: Vec) => p.x, (p: Vec) => p.y, (p: Vec) => width - p.x, (p: Vec) => height - p.y];
  return depths.reduce<Polygon>(
    (ring, depth) =>
      edgesOf(ring).flatMap(([a, b]) => {
        const kept = depth(a) >= 0 ? [a] : [];
        if (depth(a) * depth(b) >= 0) return kept;
        const share = depth(a) / (depth(a) - depth(b));
        return [...kept, { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share }];
      }),
    piece,
  );
}

/** How far a point is from a clockwise convex piece: 0 inside it. */
export function gapTo(piece: Polygon, point: Vec): number {
  const edges = edgesOf(piece);
  if (edges.every(([a, b]) => bend(a, b, point) >= 0)) return 0;
  return Math.min(...edges.map(([a, b]) => distanceToSegment(point, a, b)));
}
