import { angleTo, distance, pointAlong, type Vec } from "../../shared/core/vector.ts";
import type { Polygon } from "../../shared/maps/arena-map.ts";
import { clipped, convexPieces, cornersOf, crossesItself, signedArea } from "./convex.ts";
import { type Frame, intoArena } from "./frame.ts";
import { MAP_LIMITS } from "./limits.ts";
import { MapError } from "./map-error.ts";
import type { Shape } from "./tiled/drawing.ts";

/** One convex, clockwise piece of a wall, and the object that it was cut from. */
export interface Piece {
  points: Polygon;
  label: string;
}

const LINE_THICKNESS = 16;
/** In square pixels. Anything smaller is a slip of the hand, or left over from a cut. */
const LEAST_AREA = 1;

export function piecesOf(walls: readonly Shape[], frame: Frame, notes: string[]): Piece[] {
  const pieces: Piece[] = [];
  for (const wall of walls) {
    const inside = cut(wall)
      .map((piece) => piece.map(({ x, y }) => ({ x: x - frame.x, y: y - frame.y })))
      .map((piece) => clipped(piece, frame.width, frame.height))
      .map((piece) => cornersOf(piece.map((point) => intoArena(point, { x: 0, y: 0 }))))
      .filter((piece) => signedArea(piece) >= LEAST_AREA);
    if (inside.length === 0) notes.push(`Left out a wall that lies outside the map: ${wall.label}.`);
    pieces.push(...inside.map((points) => ({ points, label: wall.label })));
    if (pieces.length > MAP_LIMITS.pieces) {
      throw new MapError(
        `The walls pass the limit of ${MAP_LIMITS.pieces} convex pieces at ${wall.label}. Draw fewer and simpler shapes.`,
      );
    }
  }
  return pieces;
}

function cut(wall: Shape): Polygon[] {
  const { form, points, label } = wall;
  if (form === "area" && crossesItself(points)) {
    throw new MapError(`The outline of ${label} crosses itself. Untangle its points, or draw it as two polygons.`);
  }
  const outlines = form === "line" ? points.slice(1).map((to, i) => thickLine(points[i] as Vec, to)) : [points];
  const solid = outlines.filter((outline) => Math.abs(signedArea(outline)) >= LEAST_AREA);
  if (solid.length === 0) throw new MapError(`A wall needs an area, and ${label} has none. Resize it or delete it.`);
  return solid.flatMap(convexPieces);
}

/** Each end runs on by half the thickness, which closes the line's corners. */
function thickLine(from: Vec, to: Vec): Polygon {
  if (distance(from, to) === 0) return [];
  const angle = angleTo(from, to);
  return [to, from, from, to].map((end, corner) =>
    pointAlong(end, angle + Math.PI / 4 + (corner * Math.PI) / 2, LINE_THICKNESS / Math.SQRT2),
  );
}
