import { angleTo, distance, pointAlong, type Vec } from "../../shared/core/vector.ts";
import type { Polygon } from "../../shared/maps/arena-map.ts";
import { type Bounds, toArenaPoint } from "./bounds.ts";
import { convexPieces } from "./geometry/convex-decomposition.ts";
import { evenOddPieces, touchesItself } from "./geometry/even-odd-fill.ts";
import { clipToRectangle, selfIntersection, signedArea, withoutCollinearPoints } from "./geometry/polygon.ts";
import type { MapObject } from "./tiled/layers.ts";
import { centreOf } from "./tiled/object-shape.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { MapError } from "./validation/map-error.ts";
import type { Problems } from "./validation/problems.ts";

/** One convex, clockwise piece of a wall, and the label of the object that it came from. */
export interface WallPiece {
  points: Polygon;
  label: string;
}

const LINE_THICKNESS = 16;
/** In square pixels. Anything smaller was drawn by accident, or is a sliver left by clipping. */
const MIN_AREA = 1;

export function wallPiecesOf(
  walls: readonly MapObject[],
  bounds: Bounds,
  problems: Problems,
  fillsEvenOdd: boolean,
): WallPiece[] {
  const pieces: WallPiece[] = [];
  for (const wall of walls) {
    const [whole] = problems.attemptEach([wall], () => decompose(wall, fillsEvenOdd));
    if (!whole) continue;
    const inside = whole
      .map((piece) => piece.map(({ x, y }) => ({ x: x - bounds.x, y: y - bounds.y })))
      .map((piece) => clipToRectangle(piece, bounds.width, bounds.height))
      .map((piece) => withoutCollinearPoints(piece.map((point) => toArenaPoint(point, { x: 0, y: 0 }))))
      .filter((piece) => signedArea(piece) >= MIN_AREA);
    if (inside.length === 0) problems.note(`Left out a wall that lies outside the map: ${wall.label}.`, centreOf(wall));
    pieces.push(...inside.map((points) => ({ points, label: wall.label })));
    if (pieces.length > MAP_LIMITS.pieces) {
      throw new MapError(
        `The walls pass the limit of ${MAP_LIMITS.pieces} convex pieces at ${wall.label}. Draw fewer and simpler shapes.`,
      );
    }
  }
  return pieces;
}

function decompose(wall: MapObject, fillsEvenOdd: boolean): Polygon[] {
  const { kind, points, label } = wall;
  const crossing = kind === "polygon" && selfIntersection(points);
  if (crossing) {
    throw new MapError(
      `The outline of ${label} crosses itself. Untangle its points, or draw it as two polygons.`,
      crossing,
    );
  }
  const isEvenOdd = fillsEvenOdd && kind === "polygon" && touchesItself(points);
  const outlines =
    kind === "polyline"
      ? points.slice(1).map((to, i) => thickLine(points[i] as Vec, to))
      : isEvenOdd
        ? evenOddPieces(points)
        : [points];
  const solid = outlines.filter((outline) => Math.abs(signedArea(outline)) >= MIN_AREA);
  if (solid.length === 0)
    throw new MapError(`A wall needs an area, and ${label} has none. Resize it or delete it.`, centreOf(wall));
  return solid.flatMap(convexPieces);
}

/** Each end is extended by half the thickness, so that a polyline has no gaps at its corners. */
function thickLine(from: Vec, to: Vec): Polygon {
  if (distance(from, to) === 0) return [];
  const angle = angleTo(from, to);
  return [to, from, from, to].map((end, corner) =>
    pointAlong(end, angle + Math.PI / 4 + (corner * Math.PI) / 2, LINE_THICKNESS / Math.SQRT2),
  );
}
