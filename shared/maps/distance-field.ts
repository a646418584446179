import type { Vec } from "../core/vector.ts";
import { visitCellsNear } from "./segment-cells.ts";

const CELL_SIZE = 32;
const MAX_DISTANCE = 96;
/** From a cell's centre to its corner. */
const HALF_DIAGONAL = CELL_SIZE * Math.SQRT1_2;

/** For each cell of a map, a lower bound on the distance to the nearest wall edge. */
export class DistanceField {
  private readonly columns: number;
  private readonly rows: number;
  readonly distances: Uint8Array;

  constructor(width: number, height: number, distances?: Uint8Array) {
    this.columns = Math.ceil(width / CELL_SIZE);
    this.rows = Math.ceil(height / CELL_SIZE);
    this.distances = distances ?? new Uint8Array(this.columns * this.rows).fill(MAX_DISTANCE);
  }

  /** Lowers the distances around an edge, given its ends and its distance function. */
  addEdge(from: Vec, to: Vec, distanceTo: (x: number, y: number) => number): void {
    const { columns, rows, distances } = this;
    visitCellsNear({ columns, rows, cellSize: CELL_SIZE }, from, to, MAX_DISTANCE, (row, first, last) => {
      for (let column = first; column <= last; column++) {
        const cell = row * columns + column;
        if (distances[cell] === 0) continue;
        const clear = Math.max(0, distanceTo((column + 0.5) * CELL_SIZE, (row + 0.5) * CELL_SIZE) - HALF_DIAGONAL);
        distances[cell] = Math.min(distances[cell] as number, clear);
      }
    });
  }

  at(x: number, y: number): number {
    const inside = x >= 0 && y >= 0 && x < this.columns * CELL_SIZE && y < this.rows * CELL_SIZE;
    return inside ? (this.distances[((y / CELL_SIZE) | 0) * this.columns + ((x / CELL_SIZE) | 0)] as number) : 0;
  }
}
