import { clamp, type Vec } from "../../shared/core/vector.ts";
import { AIM_LEAD, EDGE_MARGIN, MAX_VISIBLE_SIDE } from "../../shared/sim/world/view-limits.ts";

/** The region that every client gets. It holds what can be seen from afar, and everything in a small match. */
export const EVERYWHERE = 0;

const REGION_SIZE = 800;
/** How far a ship at boost speed gets between a region being sent and being drawn, at the longest delay. */
const TRAVEL_MARGIN = 460;
const SPRITE_MARGIN = 70;
const REACH = MAX_VISIBLE_SIDE / 2 + AIM_LEAD + TRAVEL_MARGIN + SPRITE_MARGIN;

/** A map cut into square regions, which are numbered from 1. */
export class RegionGrid {
  /** One more than the last region's number. */
  readonly count: number;
  private readonly width: number;
  private readonly height: number;
  private readonly columns: number;
  private readonly rows: number;

  constructor({ width, height }: { width: number; height: number }) {
    this.width = width;
    this.height = height;
    this.columns = Math.ceil(width / REGION_SIZE);
    this.rows = Math.ceil(height / REGION_SIZE);
    this.count = 1 + this.columns * this.rows;
  }

  regionAt(x: number, y: number): number {
    return 1 + cellAt(x, this.columns) + cellAt(y, this.rows) * this.columns;
  }

  /** Calls back for each region that a ship's pilot could soon see, whatever the shape of their window. */
  eachInView(ship: Vec, visit: (region: number) => void): void {
    const [left, right] = cellsInView(ship.x, this.width, this.columns);
    const [top, bottom] = cellsInView(ship.y, this.height, this.rows);
    for (let row = top; row <= bottom; row++)
      for (let column = left; column <= right; column++) visit(1 + column + row * this.columns);
  }
}

function cellAt(position: number, cells: number): number {
  return clamp(Math.floor(position / REGION_SIZE), 0, cells - 1);
}

function cellsInView(position: number, extent: number, cells: number): [number, number] {
  const inset = Math.min(MAX_VISIBLE_SIDE / 2 - EDGE_MARGIN, extent / 2);
  const centre = clamp(position, inset, extent - inset);
  return [cellAt(centre - REACH, cells), cellAt(centre + REACH, cells)];
}
