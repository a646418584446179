const PATCH = 32;
const FURTHEST = 96;
/** From a patch's centre to its corner. */
const SLOP = PATCH * Math.SQRT1_2;

/** For each small patch of a map, a distance within which there is certainly no wall's outline. */
export class DistanceField {
  private readonly columns: number;
  private readonly rows: number;
  private readonly distances: Uint8Array;

  constructor(width: number, height: number) {
    this.columns = Math.ceil(width / PATCH);
    this.rows = Math.ceil(height / PATCH);
    this.distances = new Uint8Array(this.columns * this.rows).fill(FURTHEST);
  }

  /** Takes account of an outline that lies within a box. */
  limit(minX: number, minY: number, maxX: number, maxY: number, distanceTo: (x: number, y: number) => number): void {
    const first = (edge: number): number => Math.max(0, Math.floor((edge - FURTHEST) / PATCH));
    for (let row = first(minY); row < this.rows && row * PATCH <= maxY + FURTHEST; row++) {
      for (let column = first(minX); column < this.columns && column * PATCH <= maxX + FURTHEST; column++) {
        const patch = row * this.columns + column;
        const clear = Math.max(0, distanceTo((column + 0.5) * PATCH, (row + 0.5) * PATCH) - SLOP);
        this.distances[patch] = Math.min(this.distances[patch] as number, clear);
      }
    }
  }

  at(x: number, y: number): number {
    const inside = x >= 0 && y >= 0 && x < this.columns * PATCH && y < this.rows * PATCH;
    return inside ? (this.distances[((y / PATCH) | 0) * this.columns + ((x / PATCH) | 0)] as number) : 0;
  }
}
