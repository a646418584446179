import { distance, type Vec } from "../../../shared/core/vector.ts";
import type { Polygon } from "../../../shared/maps/arena-map.ts";
import { edgesOf } from "./polygon.ts";

const CELL_SIZE = 8;
const BLOCKED = -1;

interface WalledArea {
  width: number;
  height: number;
  walls: readonly Polygon[];
}

/** A grid of the positions where a circle of a given radius fits, labelled by connected region. */
export class ClearanceGrid {
  readonly #columns: number;
  readonly #rows: number;
  /** Each cell's region, numbered from 1, or BLOCKED. */
  readonly #regions: Int32Array;

  constructor({ width, height, walls }: WalledArea, radius: number) {
    this.#columns = Math.ceil(width / CELL_SIZE) + 1;
    this.#rows = Math.ceil(height / CELL_SIZE) + 1;
    this.#regions = new Int32Array(this.#columns * this.#rows).fill(BLOCKED);
    for (let row = Math.ceil(radius / CELL_SIZE); row * CELL_SIZE <= height - radius; row++) {
      this.#fillSpan(row, radius, width - radius, 0);
    }
    for (const wall of walls) this.#blockWall(wall, radius);
    let region = 0;
    for (let cell = this.#regions.indexOf(0); cell >= 0; cell = this.#regions.indexOf(0, cell)) {
      this.#floodFill(cell, ++region);
    }
  }

  /** Two points have the same region if the circle can travel between them. Null where it doesn't fit. */
  regionAt({ x, y }: Vec): number | null {
    const [column, row] = [Math.round(x / CELL_SIZE), Math.round(y / CELL_SIZE)];
    if (column < 0 || column >= this.#columns) return null;
    const region = this.#regions[row * this.#columns + column] ?? BLOCKED;
    return region === BLOCKED ? null : region;
  }

  /** The closest grid point within `reach` where the circle fits. */
  nearest(point: Vec, reach: number): Vec | null {
    let best: Vec | null = null;
    for (let y = Math.ceil((point.y - reach) / CELL_SIZE) * CELL_SIZE; y <= point.y + reach; y += CELL_SIZE) {
      for (let x = Math.ceil((point.x - reach) / CELL_SIZE) * CELL_SIZE; x <= point.x + reach; x += CELL_SIZE) {
        const candidate = { x, y };
        if (this.regionAt(candidate) !== null && distance(candidate, point) <= (best ? distance(best, point) : reach))
          best = candidate;
      }
    }
    return best;
  }

  /** Open grid points, `stride` cells apart. */
  openPoints(stride: number): Vec[] {
    const openPoints: Vec[] = [];
    for (let row = 0; row < this.#rows; row += stride) {
      for (let column = 0; column < this.#columns; column += stride) {
        if (this.#regions[row * this.#columns + column] !== BLOCKED)
          openPoints.push({ x: column * CELL_SIZE, y: row * CELL_SIZE });
      }
    }
    return openPoints;
  }

  #fillSpan(row: number, left: number, right: number, value: number): void {
    const first = Math.max(0, Math.ceil(left / CELL_SIZE));
    const end = Math.min(this.#columns, Math.floor(right / CELL_SIZE) + 1);
    if (first < end) this.#regions.fill(value, row * this.#columns + first, row * this.#columns + end);
  }

  /** A convex wall grown by the radius is still convex, so it covers one span of each row. */
  #blockWall(wall: Polygon, radius: number): void {
    const ys = wall.map((point) => point.y);
    const edges = edgesOf(wall);
    const last = Math.min(this.#rows - 1, Math.floor((Math.max(...ys) + radius) / CELL_SIZE));
    for (let row = Math.max(0, Math.ceil((Math.min(...ys) - radius) / CELL_SIZE)); row <= last; row++) {
      let [left, right] = [Infinity, -Infinity];
      for (const [a, b] of edges) {
        const dy = row * CELL_SIZE - a.y;
        if (Math.abs(dy) < radius) {
          const halfChord = Math.sqrt(radius * radius - dy * dy);
          left = Math.min(left, a.x - halfChord);
          right = Math.max(right, a.x + halfChord);
        }
        // The edge, offset outward by the radius. Pieces are clockwise.
        const offsetScale = radius / distance(a, b);
        const fraction = (dy + (b.x - a.x) * offsetScale) / (b.y - a.y);
        if (fraction >= 0 && fraction <= 1) {
          const x = a.x + (b.y - a.y) * offsetScale + (b.x - a.x) * fraction;
          left = Math.min(left, x);
          right = Math.max(right, x);
        }
      }
      this.#fillSpan(row, left, right, BLOCKED);
    }
  }

  /** The grid's border is always blocked, so no step wraps round to another row. */
  #floodFill(start: number, region: number): void {
    const steps = [-1, 1, -this.#columns, this.#columns];
    const frontier = [start];
    this.#regions[start] = region;
    for (let cell = frontier.pop(); cell !== undefined; cell = frontier.pop()) {
      for (const step of steps) {
        if (this.#regions[cell + step] !== 0) continue;
        this.#regions[cell + step] = region;
        frontier.push(cell + step);
      }
    }
  }
}
