import { clamp, type Vec } from "../core/vector.ts";

interface CellLayout {
  columns: number;
  rows: number;
  cellSize: number;
}

/**
 * Visits, row by row, the cells that are within `reach` of a segment on both axes. For a long diagonal, these are far
 * fewer than those of its bounding box. The outermost cells stand for everything beyond them.
 */
export function visitCellsNear(
  { columns, rows, cellSize }: CellLayout,
  from: Vec,
  to: Vec,
  reach: number,
  visit: (row: number, firstColumn: number, lastColumn: number) => void,
): void {
  const indexOf = (value: number, count: number): number => clamp(Math.floor(value / cellSize), 0, count - 1);
  const [top, bottom] = from.y <= to.y ? [from, to] : [to, from];
  const xAt = (y: number): number => top.x + ((bottom.x - top.x) * (y - top.y)) / (bottom.y - top.y);
  for (let row = indexOf(top.y - reach, rows), last = indexOf(bottom.y + reach, rows); row <= last; row++) {
    const above = row * cellSize - reach;
    const below = (row + 1) * cellSize + reach;
    const startX = row === 0 || above <= top.y ? top.x : xAt(Math.min(above, bottom.y));
    const endX = row === rows - 1 || below >= bottom.y ? bottom.x : xAt(Math.max(below, top.y));
    const isLevel = top.y === bottom.y;
    const left = isLevel ? Math.min(top.x, bottom.x) : Math.min(startX, endX);
    const right = isLevel ? Math.max(top.x, bottom.x) : Math.max(startX, endX);
    visit(row, indexOf(left - reach, columns), indexOf(right + reach, columns));
  }
}
