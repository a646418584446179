import { CELL, type Grid } from "./grid.ts";
import { length } from "./vector.ts";

/**
 * A circle sliding along a line, and the first thing that it touches.
 * It is aimed again and again, because a busy tick makes thousands of casts.
 */
export class CircleCast {
  x = 0;
  y = 0;
  dx = 0;
  dy = 0;
  radius = 0;

  hit = false;
  /** How much of the line is travelled before the touch: 1 with none. */
  fraction = 1;
  /** The outward normal of the surface that was touched. */
  normalX = 0;
  normalY = 0;
  /** What was touched: a target, or else the wall with this index. */
  target: { readonly id: number } | null = null;
  wall = -1;

  reset(x: number, y: number, dx: number, dy: number, radius: number): this {
    this.x = x;
    this.y = y;
    this.dx = dx;
    this.dy = dy;
    this.radius = radius;
    this.hit = false;
    this.fraction = 1;
    this.normalX = 0;
    this.normalY = 0;
    this.target = null;
    this.wall = -1;
    return this;
  }

  /** Where the circle's centre stops. */
  get stopX(): number {
    return this.x + this.dx * this.fraction;
  }

  get stopY(): number {
    return this.y + this.dy * this.fraction;
  }

  /** Where the two outlines meet or, with no touch, the end of the line. */
  get pointX(): number {
    return this.stopX - this.normalX * this.radius;
  }

  get pointY(): number {
    return this.stopY - this.normalY * this.radius;
  }

  /** Keeps a touch if it is the earliest so far. */
  touch(share: number, normalX: number, normalY: number): boolean {
    if (share > this.fraction || (this.hit && share === this.fraction)) return false;
    this.hit = true;
    this.fraction = share;
    this.normalX = normalX;
    this.normalY = normalY;
    return true;
  }

  /** Tries a still circle. Starting inside it is a touch at once. */
  touchCircle(x: number, y: number, radius: number): boolean {
    const offsetX = this.x - x;
    const offsetY = this.y - y;
    const reach = radius + this.radius;
    const clearance = offsetX * offsetX + offsetY * offsetY - reach * reach;
    if (clearance < 0) {
      const gap = length(offsetX, offsetY);
      return gap === 0 ? this.touch(0, 0, -1) : this.touch(0, offsetX / gap, offsetY / gap);
    }
    const closing = -(offsetX * this.dx + offsetY * this.dy);
    const travel = this.dx * this.dx + this.dy * this.dy;
    const discriminant = closing * closing - travel * clearance;
    if (closing <= 0 || discriminant <= 0) return false;
    const share = (closing - Math.sqrt(discriminant)) / travel;
    return this.touch(share, (offsetX + this.dx * share) / reach, (offsetY + this.dy * share) / reach);
  }
}

export interface Obstacles {
  grid: Grid<unknown>;
  tryCell(cast: CircleCast, cell: number): void;
}

/** Visits the cells along a cast a cell's length at a time, and stops as soon as nothing earlier can be found. */
export function traverseGrid(cast: CircleCast, obstacles: Obstacles): void {
  const { grid } = obstacles;
  const pieces = 1 + ((Math.max(Math.abs(cast.dx), Math.abs(cast.dy)) / CELL) | 0);
  const half = pieces === 1 ? 0.5 : 0.5 / pieces;
  const halfX = cast.dx * half;
  const halfY = cast.dy * half;
  const reachX = Math.abs(halfX) + cast.radius;
  const reachY = Math.abs(halfY) + cast.radius;
  for (let piece = 0; piece < pieces && piece <= cast.fraction * pieces; piece++) {
    const x = cast.x + halfX * (2 * piece + 1);
    const y = cast.y + halfY * (2 * piece + 1);
    const firstColumn = grid.column(x - reachX);
    const lastColumn = grid.column(x + reachX);
    for (let row = grid.row(y - reachY), lastRow = grid.row(y + reachY); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++)
        obstacles.tryCell(cast, row * grid.columns + column);
    }
  }
}
