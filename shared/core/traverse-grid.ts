import type { CircleCast } from "./circle-cast.ts";
import { CELL_SIZE, type Grid } from "./grid.ts";

export interface Obstacles {
  grid: Grid<unknown>;
  castInCell(cast: CircleCast, cell: number): void;
}

/** Visits the cells along a cast, in segments of one cell's length. Stops when no earlier hit is possible. */
export function traverseGrid(cast: CircleCast, obstacles: Obstacles): void {
  const { grid } = obstacles;
  const segments = 1 + ((Math.max(Math.abs(cast.dx), Math.abs(cast.dy)) / CELL_SIZE) | 0);
  const half = segments === 1 ? 0.5 : 0.5 / segments;
  const halfX = cast.dx * half;
  const halfY = cast.dy * half;
  const reachX = Math.abs(halfX) + cast.radius;
  const reachY = Math.abs(halfY) + cast.radius;
  for (let segment = 0; segment < segments && segment <= cast.fraction * segments; segment++) {
    const x = cast.x + halfX * (2 * segment + 1);
    const y = cast.y + halfY * (2 * segment + 1);
    const firstColumn = grid.column(x - reachX);
    const lastColumn = grid.column(x + reachX);
    for (let row = grid.row(y - reachY), lastRow = grid.row(y + reachY); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++)
        obstacles.castInCell(cast, row * grid.columns + column);
    }
  }
}
