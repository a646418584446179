import { lerp, toward, type Vec } from "../../../shared/core/vector.ts";
import type { ArenaMap, Polygon } from "../../../shared/maps/arena-map.ts";

/** A straight stretch where rock meets open air. */
export interface Face {
  from: Vec;
  to: Vec;
  /** The unit vector into the air. */
  out: Vec;
}

/** Walls closer than this are one rock. */
const SEAM = 0.75;

/** The faces of the walls and of the map's edge, less whatever is buried in another wall or lies outside the map. */
export function outlineOf({ width, height, walls }: Pick<ArenaMap, "width" | "height" | "walls">): Face[] {
  const frame = facesOf([
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ]);
  const solids = walls.map(facesOf);
  const edge = frame.map((face) => ({ ...face, out: { x: -face.out.x, y: -face.out.y } }));
  return [...edge, ...solids.flat()].flatMap((face) => {
    const inMap = stretchWithin(face, frame);
    if (!inMap) return [];
    const buried = solids.map((solid) => stretchWithin(face, solid)).filter((stretch) => stretch !== null);
    return without(inMap, buried).map(([start, end]) => ({
      from: along(face, start),
      to: along(face, end),
      out: face.out,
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
      return { from, to, out: { x: heading.y * winding, y: -heading.x * winding } };
    });
}

export function along({ from, to }: Face, share: number): Vec {
  return { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) };
}

/** How far a point is on the air's side of a face's line. */
export function clearance({ from, out }: Face, x: number, y: number): number {
  return (x - from.x) * out.x + (y - from.y) * out.y;
}

/** Shares of a face's length. */
type Stretch = [number, number];

/** The part of a face that has a convex shape just in front of it. */
function stretchWithin({ from, to, out }: Face, convex: Face[]): Stretch | null {
  let start = 0;
  let end = 1;
  for (const side of convex) {
    const first = clearance(side, from.x + out.x * SEAM, from.y + out.y * SEAM);
    const last = clearance(side, to.x + out.x * SEAM, to.y + out.y * SEAM);
    if (first > 0 && last > 0) return null;
    if (first > 0) start = Math.max(start, first / (first - last));
    else if (last > 0) end = Math.min(end, first / (first - last));
  }
  return start < end ? [start, end] : null;
}

function without([start, end]: Stretch, holes: Stretch[]): Stretch[] {
  const left: Stretch[] = [];
  let reached = start;
  for (const [from, to] of [...holes.sort((a, b) => a[0] - b[0]), [end, end] as Stretch]) {
    if (Math.min(from, end) - reached > 1e-6) left.push([reached, Math.min(from, end)]);
    reached = Math.max(reached, to);
  }
  return left;
}
