import { distance, type Vec } from "../../shared/core/vector.ts";
import type { Polygon } from "../../shared/maps/arena-map.ts";
import { edgesOf } from "./convex.ts";

const CELL = 8;
const BLOCKED = -1;

interface Rock {
  width: number;
  height: number;
  walls: readonly Polygon[];
}

/** Where a disc of some radius fits, on a fine grid, and which of those places are joined to each other. */
export class OpenSpace {
  readonly #columns: number;
  readonly #rows: number;
  /** Each cell's chamber, from 1, or BLOCKED. */
  readonly #chambers: Int32Array;

  constructor({ width, height, walls }: Rock, radius: number) {
    this.#columns = Math.ceil(width / CELL) + 1;
    this.#rows = Math.ceil(height / CELL) + 1;
    this.#chambers = new Int32Array(this.#columns * this.#rows).fill(BLOCKED);
    for (let row = Math.ceil(radius / CELL); row * CELL <= height - radius; row++) {
      this.#paint(row, radius, width - radius, 0);
    }
    for (const wall of walls) this.#block(wall, radius);
    let chamber = 0;
    for (let cell = this.#chambers.indexOf(0); cell >= 0; cell = this.#chambers.indexOf(0, cell)) {
      this.#flood(cell, ++chamber);
    }
  }

  /** A number that two places share when the disc can travel between them, or null where it doesn't fit. */
  chamberAt({ x, y }: Vec): number | null {
    const [column, row] = [Math.round(x / CELL), Math.round(y / CELL)];
    if (column < 0 || column >= this.#columns) return null;
    const chamber = this.#chambers[row * this.#columns + column] ?? BLOCKED;
    return chamber === BLOCKED ? null : chamber;
  }

  /** The closest grid point within reach where the disc fits. */
  nearest(point: Vec, reach: number): Vec | null {
    let best: Vec | null = null;
    for (let y = Math.ceil((point.y - reach) / CELL) * CELL; y <= point.y + reach; y += CELL) {
      for (let x = Math.ceil((point.x - reach) / CELL) * CELL; x <= point.x + reach; x += CELL) {
        const spot = { x, y };
        if (this.chamberAt(spot) !== null && distance(spot, point) <= (best ? distance(best, point) : reach))
          best = spot;
      }
    }
    return best;
  }

  /** Open grid points, `stride` cells apart. */
  spots(stride: number): Vec[] {
    const spots: Vec[] = [];
    for (let row = 0; row < this.#rows; row += stride) {
      for (let column = 0; column < this.#columns; column += stride) {
        if (this.#chambers[row * this.#columns + column] !== BLOCKED) spots.push({ x: column * CELL, y: row * CELL });
      }
    }
    return spots;
  }

  #paint(row: number, left: number, right: number, value: number): void {
    const first = Math.max(0, Math.ceil(left / CELL));
    const end = Math.min(this.#columns, Math.floor(right / CELL) + 1);
    if (first < end) this.#chambers.fill(value, row * this.#columns + first, row * this.#columns + end);
  }

  /** A convex wall grown by the radius is still convex, so it covers one stretch of each row. */
  #block(wall: Polygon, radius: number): void {
    const heights = wall.map((point) => point.y);
    const edges = edgesOf(wall);
    const last = Math.min(this.#rows - 1, Math.floor((Math.max(...heights) + radius) / CELL));
    for (let row = Math.max(0, Math.ceil((Math.min(...heights) - radius) / CELL)); row <= last; row++) {
      let [left, right] = [Infinity, -Infinity];
      for (const [a, b] of edges) {
        const drop = row * CELL - a.y;
        if (Math.abs(drop) < radius) {
          const half = Math.sqrt(radius * radius - drop * drop);
          left = Math.min(left, a.x - half);
          right = Math.max(right, a.x + half);
        }
        // The edge, pushed outward by the radius. Pieces are clockwise.
        const push = radius / distance(a, b);
        const share = (drop + (b.x - a.x) * push) / (b.y - a.y);
        if (share >= 0 && share <= 1) {
          const x = a.x + (b.y - a.y) * push + (b.x - a.x) * share;
          left = Math.min(left, x);
          right = Math.max(right, x);
        }
      }
      this.#paint(row, left, right, BLOCKED);
    }
  }

  /** The grid's border is always blocked, so no step wraps round to another row. */
  #flood(start: number, chamber: number): void {
    const steps = [-1, 1, -this.#columns, this.#columns];
    const frontier = [start];
    this.#chambers[start] = chamber;
    for (let cell = frontier.pop(); cell !== undefined; cell = frontier.pop()) {
      for (const step of steps) {
        if (this.#chambers[cell + step] !== 0) continue;
        this.#chambers[cell + step] = chamber;
        frontier.push(cell + step);
      }
    }
  }
}
