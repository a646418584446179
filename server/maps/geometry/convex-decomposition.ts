import earcut from "earcut";
import { distance, type Vec } from "../../../shared/core/vector.ts";
import type { Polygon } from "../../../shared/maps/arena-map.ts";
import { isConvex, signedArea, withoutCollinearPoints, wrappedAt } from "./polygon.ts";

/** Hertel-Mehlhorn: triangulates, then removes each diagonal that convexity doesn't need, longest first. */
export function convexPieces(outline: Polygon): Polygon[] {
  const ring = withoutCollinearPoints(signedArea(outline) < 0 ? outline.toReversed() : outline);
  if (isConvex(ring)) return [ring];
  const pointsOf = (piece: readonly number[]): Vec[] => piece.map((index) => wrappedAt(ring, index));
  // Each directed edge belongs to one piece, so a diagonal is an edge that has an owner in both directions.
  const owners = new Map<number, number[]>();
  const edge = (from: number, to: number): number => from * ring.length + to;
  const setOwner = (piece: number[]): void => {
    for (const [i, from] of piece.entries()) owners.set(edge(from, wrappedAt(piece, i + 1)), piece);
  };
  const triangles = earcut(ring.flatMap(({ x, y }) => [x, y]));
  for (let i = 0; i < triangles.length; i += 3) {
    const triangle = triangles.slice(i, i + 3);
    setOwner(signedArea(pointsOf(triangle)) < 0 ? triangle.reverse() : triangle);
  }
  const diagonals = [...owners.keys()]
    .map((key): [number, number] => [Math.floor(key / ring.length), key % ring.length])
    .filter(([from, to]) => from < to)
    .sort(
      (a, b) =>
        distance(wrappedAt(ring, b[0]), wrappedAt(ring, b[1])) - distance(wrappedAt(ring, a[0]), wrappedAt(ring, a[1])),
    );
  for (const [from, to] of diagonals) {
    const [one, other] = [owners.get(edge(from, to)), owners.get(edge(to, from))];
    if (!one || !other || one === other) continue;
    const joined = [...rotatedToStart(one, to).slice(0, -1), ...rotatedToStart(other, from).slice(0, -1)];
    if (!isConvex(pointsOf(joined))) continue;
    owners.delete(edge(from, to));
    owners.delete(edge(to, from));
    setOwner(joined);
  }
  return [...new Set(owners.values())].map(pointsOf);
}

function rotatedToStart(piece: readonly number[], first: number): number[] {
  const at = piece.indexOf(first);
  return [...piece.slice(at), ...piece.slice(0, at)];
}
