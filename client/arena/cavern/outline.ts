import { lerp, toward, type Vec } from "../../../shared/core/vector.ts";
import type { ArenaMap, Polygon } from "../../../shared/maps/arena-map.ts";

/** A line segment between rock and open air. */
export interface Face {
  from: Vec;
  to: Vec;
  /** The unit normal, pointing into the air. */
  normal: Vec;
}

/** Walls closer than this are merged. */
const MERGE_DISTANCE = 0.75;

/** The faces of the walls and of the map's edge, without the parts inside another wall or outside the map. */
export function outlineOf({ width, height, walls }: Pick<ArenaMap, "width" | "height" | "walls">): Face[] {
  const frame = facesOf([
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ]);
  const solids = walls.map(facesOf);
  const edge = frame.map((face) => ({ ...face, normal: { x: -face.normal.x, y: -face.normal.y } }));
  return [...edge, ...solids.flat()].flatMap((face) => {
    const inMap = intervalWithin(face, frame);
    if (!inMap) return [];
    const buried = solids.map((solid) => intervalWithin(face, solid)).filter((interval) => interval !== null);
    return subtract(inMap, buried).map(([start, end]) => ({
      from: pointOnFace(face, start),
      to: pointOnFace(face, end),
      normal: face.normal,
    }));
  });
}

export function facesOf(polygon: Polygon): Face[] {
  const edges = polygon.map((from, index) => ({ from, to: polygon[(index + 1) % polygon.length] as Vec }));
  const winding = Math.sign(edges.reduce((sum, { from, to }) => sum + from.x * to.y - to.x * from.y, 0));
  return edges
    .filter(({ from, to }) => from.x !== to.x || from.y !== to.y)
    .map(({ from, to }) => {
      const heading = toward(from, to);
      return { from, to, normal: { x: heading.y * winding, y: -heading.x * winding } };
    });
}

export function pointOnFace({ from, to }: Face, fraction: number): Vec {
  return { x: lerp(from.x, to.x, fraction), y: lerp(from.y, to.y, fraction) };
}

/** The distance from a face's line to a point: positive on the air side. */
export function signedDistance({ from, normal }: Face, x: number, y: number): number {
  return (x - from.x) * normal.x + (y - from.y) * normal.y;
}

/** A start and an end, as fractions of a face's length. */
type Interval = [number, number];

/** The part of a face that has a convex shape just in front of it. */
function intervalWithin({ from, to, normal }: Face, convex: Face[]): Interval | null {
  let start = 0;
  let end = 1;
  for (const side of convex) {
    const first = signedDistance(side, from.x + normal.x * MERGE_DISTANCE, from.y + normal.y * MERGE_DISTANCE);
    const last = signedDistance(side, to.x + normal.x * MERGE_DISTANCE, to.y + normal.y * MERGE_DISTANCE);
    if (first > 0 && last > 0) return null;
    if (first > 0) start = Math.max(start, first / (first - last));
    else if (last > 0) end = Math.min(end, first / (first - last));
  }
  return start < end ? [start, end] : null;
}

function subtract([start, end]: Interval, holes: Interval[]): Interval[] {
  const left: Interval[] = [];
  let reached = start;
  for (const [from, to] of [...holes.sort((a, b) => a[0] - b[0]), [end, end] as Interval]) {
    if (Math.min(from, end) - reached > 1e-6) left.push([reached, Math.min(from, end)]);
    reached = Math.max(reached, to);
  }
  return left;
}
