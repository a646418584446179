const CELL_SIZE = 32;
const MAX_DISTANCE = 96;
/** From a cell's centre to its corner. */
const HALF_DIAGONAL = CELL_SIZE * Math.SQRT1_2;

/** For each cell of a map, a lower bound on the distance to the nearest wall edge. */
export class DistanceField {
  private readonly columns: number;
  private readonly rows: number;
  private readonly distances: Uint8Array;

  constructor(width: number, height: number) {
    this.columns = Math.ceil(width / CELL_SIZE);
    this.rows = Math.ceil(height / CELL_SIZE);
    this.distances = new Uint8Array(this.columns * this.rows).fill(MAX_DISTANCE);
  }

  /** Lowers the distances around an edge, given its bounding box and its distance function. */
  addEdge(minX: number, minY: number, maxX: number, maxY: number, distanceTo: (x: number, y: number) => number): void {
    const first = (edge: number): number => Math.max(0, Math.floor((edge - MAX_DISTANCE) / CELL_SIZE));
    for (let row = first(minY); row < this.rows && row * CELL_SIZE <= maxY + MAX_DISTANCE; row++) {
      for (let column = first(minX); column < this.columns && column * CELL_SIZE <= maxX + MAX_DISTANCE; column++) {
        const cell = row * this.columns + column;
        const clear = Math.max(0, distanceTo((column + 0.5) * CELL_SIZE, (row + 0.5) * CELL_SIZE) - HALF_DIAGONAL);
        this.distances[cell] = Math.min(this.distances[cell] as number, clear);
      }
    }
  }

  at(x: number, y: number): number {
    const inside = x >= 0 && y >= 0 && x < this.columns * CELL_SIZE && y < this.rows * CELL_SIZE;
    return inside ? (this.distances[((y / CELL_SIZE) | 0) * this.columns + ((x / CELL_SIZE) | 0)] as number) : 0;
  }
}
