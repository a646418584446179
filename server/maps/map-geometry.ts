import { distanceToSegment, type Vec } from "../../shared/core/vector.ts";
import type { Polygon, WalledArea } from "../../shared/maps/arena-map.ts";
import type { Bounds } from "./bounds.ts";
import { ClearanceGrid } from "./geometry/clearance-grid.ts";
import { distanceToPolygon, edgesOf, segmentsIntersect } from "./geometry/polygon.ts";
import type { WallPiece } from "./walls.ts";

/** Collision queries on a map that is being validated. They return a wall's label, for use in error messages. */
export class MapGeometry implements WalledArea {
  readonly width: number;
  readonly height: number;
  readonly bounds: Bounds;
  readonly walls: readonly Polygon[];
  readonly #pieces: readonly WallPiece[];
  readonly #grids = new Map<number, ClearanceGrid>();

  constructor(bounds: Bounds, pieces: readonly WallPiece[]) {
    this.bounds = bounds;
    this.width = bounds.width;
    this.height = bounds.height;
    this.walls = pieces.map((piece) => piece.points);
    this.#pieces = pieces;
  }

  gridFor(radius: number): ClearanceGrid {
    const grid = this.#grids.get(radius) ?? new ClearanceGrid(this, radius);
    this.#grids.set(radius, grid);
    return grid;
  }

  /** Negative outside the map. */
  distanceToEdge({ x, y }: Vec): number {
    return Math.min(x, y, this.bounds.width - x, this.bounds.height - y);
  }

  /** The label of a wall that is no further than `reach` from the point. */
  wallAt(point: Vec, reach: number): string | undefined {
    return this.#pieces.find((piece) => distanceToPolygon(piece.points, point) <= reach)?.label;
  }

  /** The label of a wall that is no further than `reach` from some part of the segment. */
  wallAlong(from: Vec, to: Vec, reach: number): string | undefined {
    const [left, right] = [Math.min(from.x, to.x) - reach, Math.max(from.x, to.x) + reach];
    const [top, bottom] = [Math.min(from.y, to.y) - reach, Math.max(from.y, to.y) + reach];
    return this.#pieces.find(({ points }) => {
      if (points.every((p) => p.x < left) || points.every((p) => p.x > right)) return false;
      if (points.every((p) => p.y < top) || points.every((p) => p.y > bottom)) return false;
      if (distanceToPolygon(points, from) <= reach || distanceToPolygon(points, to) <= reach) return true;
      return edgesOf(points).some(
        ([a, b]) => distanceToSegment(a, from, to) <= reach || segmentsIntersect(a, b, from, to),
      );
    })?.label;
  }
}
