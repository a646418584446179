import { distance, distanceToSegment, type Vec } from "../../../shared/core/vector.ts";
import type { Polygon } from "../../../shared/maps/arena-map.ts";
import { edgesOf, withoutCollinearPoints, wrappedAt } from "./polygon.ts";

/** In pixels. A point that is closer than this to an edge touches it. */
const TOUCH_DISTANCE = 0.1;
const EPSILON = 1e-6;

/** A convex piece, as its two sides from top to bottom. */
interface Strip {
  left: Vec[];
  right: Vec[];
}

/** Whether one of the outline's points lies on an edge other than its own two. */
export function touchesItself(outline: Polygon): boolean {
  const ring = outline.filter((point, i) => distance(point, wrappedAt(outline, i + 1)) >= TOUCH_DISTANCE);
  const edges = edgesOf(ring);
  return ring.some((point) =>
    edges.some(([a, b]) => a !== point && b !== point && distanceToSegment(point, a, b) < TOUCH_DISTANCE),
  );
}

/**
 * Fills an outline by the even-odd rule, as Tiled does, with clockwise convex pieces. Its edges may meet only at its
 * points. It is cut into trapezoids at each point's height, and those are joined downward while they stay convex.
 */
export function evenOddPieces(outline: Polygon): Polygon[] {
  const edges = edgesOf(outline);
  const heights = outline.map(({ y }) => y).sort((a, b) => a - b);
  const strips: Strip[] = [];
  let above: Strip[] = [];
  for (const [i, bottom] of heights.entries()) {
    const top = heights[i - 1] ?? bottom;
    if (bottom - top < EPSILON) continue;
    const middle = (top + bottom) / 2;
    const sides = edges
      .filter(([a, b]) => a.y < middle !== b.y < middle)
      .map(
        ([a, b]) => [top, bottom].map((y) => ({ x: a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y), y })) as [Vec, Vec],
      )
      .sort((a, b) => a[0].x + a[1].x - b[0].x - b[1].x);
    const row: Strip[] = [];
    for (let side = 0; side + 1 < sides.length; side += 2) {
      const [left, right] = sides.slice(side, side + 2) as [[Vec, Vec], [Vec, Vec]];
      if (right[0].x + right[1].x - left[0].x - left[1].x < EPSILON) continue;
      const strip = above.find((each) => continues(each, left, right)) ?? { left: [left[0]], right: [right[0]] };
      if (strip.left.length === 1) strips.push(strip);
      strip.left.push(left[1]);
      strip.right.push(right[1]);
      row.push(strip);
    }
    above = row;
  }
  return strips.map(({ left, right }) => withoutCollinearPoints([...right, ...left.toReversed()]));
}

function continues(strip: Strip, left: [Vec, Vec], right: [Vec, Vec]): boolean {
  const meets = (side: Vec[], [start]: [Vec, Vec]): boolean => distance(side.at(-1) as Vec, start) < 1000 * EPSILON;
  if (!meets(strip.left, left) || !meets(strip.right, right) || right[0].x - left[0].x < TOUCH_DISTANCE) return false;
  return turnsInward(strip.right, right[1], 1) && turnsInward(strip.left, left[1], -1);
}

/** Whether a side stays convex with one more point. `outward` is the sign of x that leads out of the piece. */
function turnsInward(side: readonly Vec[], next: Vec, outward: number): boolean {
  const [a, b] = side.slice(-2) as [Vec, Vec];
  const straightOn = b.x + ((b.x - a.x) * (next.y - b.y)) / (b.y - a.y);
  return (next.x - straightOn) * outward < 1000 * EPSILON;
}
