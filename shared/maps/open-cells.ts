import { distance, type Vec } from "../core/vector.ts";
import type { WalledArea } from "./arena-map.ts";

/** A grid of points, `cellSize` apart from (0, 0). Those on its border are never open. */
export interface OpenCells {
  columns: number;
  rows: number;
  /** 1 where the circle fits, in row-major order. */
  open: Uint8Array;
}

export function openCells({ width, height, walls }: WalledArea, radius: number, cellSize: number): OpenCells {
  const columns = Math.ceil(width / cellSize) + 1;
  const rows = Math.ceil(height / cellSize) + 1;
  const open = new Uint8Array(columns * rows);
  const fillSpan = (row: number, left: number, right: number, value: number): void => {
    const first = Math.max(0, Math.ceil(left / cellSize));
    const end = Math.min(columns, Math.floor(right / cellSize) + 1);
    if (first < end) open.fill(value, row * columns + first, row * columns + end);
  };
  const firstRow = (y: number): number => Math.max(0, Math.ceil((y - radius) / cellSize));
  const lastRow = (y: number): number => Math.min(rows - 1, Math.floor((y + radius) / cellSize));
  for (let row = Math.ceil(radius / cellSize); row * cellSize <= height - radius; row++) {
    fillSpan(row, radius, width - radius, 1);
  }

  // A convex wall grown by the radius is still convex, so it covers one span of each row.
  const [lefts, rights] = [new Float64Array(rows).fill(Infinity), new Float64Array(rows).fill(-Infinity)];
  const widen = (row: number, x: number): void => {
    if (x < (lefts[row] as number)) lefts[row] = x;
    if (x > (rights[row] as number)) rights[row] = x;
  };
  const addEdge = (a: Vec, b: Vec): void => {
    const scale = radius / distance(a, b);
    for (let row = firstRow(Math.min(a.y, b.y)), last = lastRow(Math.max(a.y, b.y)); row <= last; row++) {
      const dy = row * cellSize - a.y;
      for (let side = -1; side <= 1; side += 2) {
        if (Math.abs(dy) < radius) widen(row, a.x + side * Math.sqrt(radius * radius - dy * dy));
        const fraction = (dy + side * (b.x - a.x) * scale) / (b.y - a.y);
        if (fraction >= 0 && fraction <= 1) widen(row, a.x + side * (b.y - a.y) * scale + (b.x - a.x) * fraction);
      }
    }
  };
  for (const wall of walls) {
    for (const [i, a] of wall.entries()) addEdge(a, wall[(i + 1) % wall.length] as Vec);
    const ys = wall.map(({ y }) => y);
    for (let row = firstRow(Math.min(...ys)), last = lastRow(Math.max(...ys)); row <= last; row++) {
      fillSpan(row, lefts[row] as number, rights[row] as number, 0);
      lefts[row] = Infinity;
      rights[row] = -Infinity;
    }
  }
  return { columns, rows, open };
}
