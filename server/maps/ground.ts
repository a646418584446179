import { distanceToSegment, type Vec } from "../../shared/core/vector.ts";
import type { Polygon } from "../../shared/maps/arena-map.ts";
import { edgesOf, gapTo, segmentsCross } from "./convex.ts";
import type { Frame } from "./frame.ts";
import { OpenSpace } from "./open-space.ts";
import type { Piece } from "./walls.ts";

/** The walls of a map being checked, which can say by name what is in the way. */
export class Ground {
  readonly frame: Frame;
  readonly walls: readonly Polygon[];
  readonly #pieces: readonly Piece[];
  readonly #spaces = new Map<number, OpenSpace>();

  constructor(frame: Frame, pieces: readonly Piece[]) {
    this.frame = frame;
    this.walls = pieces.map((piece) => piece.points);
    this.#pieces = pieces;
  }

  spaceFor(radius: number): OpenSpace {
    const space = this.#spaces.get(radius) ?? new OpenSpace({ ...this.frame, walls: this.walls }, radius);
    this.#spaces.set(radius, space);
    return space;
  }

  /** Negative outside the map. */
  gapToEdge({ x, y }: Vec): number {
    return Math.min(x, y, this.frame.width - x, this.frame.height - y);
  }

  /** The label of a wall that is no further than `reach` from the point. */
  wallAt(point: Vec, reach: number): string | undefined {
    return this.#pieces.find((piece) => gapTo(piece.points, point) <= reach)?.label;
  }

  /** The label of a wall that is no further than `reach` from some part of the segment. */
  wallAlong(from: Vec, to: Vec, reach: number): string | undefined {
    const [left, right] = [Math.min(from.x, to.x) - reach, Math.max(from.x, to.x) + reach];
    const [top, bottom] = [Math.min(from.y, to.y) - reach, Math.max(from.y, to.y) + reach];
    return this.#pieces.find(({ points }) => {
      if (points.every((p) => p.x < left) || points.every((p) => p.x > right)) return false;
      if (points.every((p) => p.y < top) || points.every((p) => p.y > bottom)) return false;
      if (gapTo(points, from) <= reach || gapTo(points, to) <= reach) return true;
      return edgesOf(points).some(([a, b]) => distanceToSegment(a, from, to) <= reach || segmentsCross(a, b, from, to));
    })?.label;
  }
}
