import { distance, type Vec } from "../../../shared/core/vector.ts";
import type { WalledArea } from "../../../shared/maps/arena-map.ts";
import { openCells } from "../../../shared/maps/open-cells.ts";

const CELL_SIZE = 8;
const BLOCKED = -1;

/** A grid of the positions where a circle of a given radius fits, labelled by connected region. */
export class ClearanceGrid {
  readonly #columns: number;
  readonly #rows: number;
  /** Each cell's region, numbered from 1, or BLOCKED. */
  readonly #regions: Int32Array;

  constructor(area: WalledArea, radius: number) {
    const { columns, rows, open } = openCells(area, radius, CELL_SIZE);
    this.#columns = columns;
    this.#rows = rows;
    this.#regions = new Int32Array(open).map((isOpen) => (isOpen ? 0 : BLOCKED));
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
