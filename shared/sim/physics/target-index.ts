import type { Mask, Side } from "../../content/sides.ts";
import { type CircleCast, type Obstacles, traverseGrid } from "../../core/circle-cast.ts";
import { Grid } from "../../core/grid.ts";
import type { Vec } from "../../core/vector.ts";
import type { PositionHistory } from "./position-history.ts";

/** Anything that a shot can hit. */
export interface Target {
  readonly id: number;
  readonly radius: number;
  readonly side: Side;
  readonly history: PositionHistory;
}

/** Which targets a shot is aware of, and at what moment. */
export interface RewindQuery {
  mask: Mask;
  /** The fractional tick at which it sees them: the present, less its shooter's delay. */
  tick: number;
  /** One target that it ignores, such as the one that a shard burst from, or 0. */
  ignoredId: number;
}

/** A target, and where an outlook sees it. */
export interface RewoundTarget<T extends Target = Target> extends Vec {
  target: T;
}

/** What the index keeps of a target. Ships, creatures and turrets differ in shape, and the hot loops want just one. */
interface Entry<T> {
  target: T;
  id: number;
  sideBit: Mask;
  radius: number;
  history: PositionHistory;
  /** The last search that came by. A target lies in several cells, and is looked at once. */
  search: number;
}

/** Every target, indexed by where it has lately been. The server fills it from the world, a client from snapshots. */
export class TargetIndex<T extends Target = Target> implements Obstacles {
  readonly byId = new Map<number, T>();
  readonly grid: Grid<Entry<T>>;
  /** The sides that are in each cell, so that a shot skips a cell that holds only its friends. */
  private readonly sides: Int32Array;
  private query: RewindQuery = { mask: 0, tick: 0, ignoredId: 0 };
  private readonly seen: Vec = { x: 0, y: 0 };
  private searches = 0;

  constructor(width: number, height: number) {
    this.grid = new Grid(width, height);
    this.sides = new Int32Array(this.grid.cells.length);
  }

  /** Call after things move. Queries may then look as far back as the tick `from`. */
  reindex(from: number): void {
    const { grid, sides } = this;
    grid.clear();
    sides.fill(0);
    for (const target of this.byId.values()) {
      const { id, side, radius, history } = target;
      if (history.lastTick < from) continue;
      history.updateBounds(from, radius);
      const entry = { target, id, sideBit: 1 << side, radius, history, search: 0 };
      grid.insert(entry, history.minX, history.minY, history.maxX, history.maxY);
    }
    for (const cell of grid.filled) {
      for (const { sideBit } of grid.cells[cell] as Entry<T>[]) sides[cell] = (sides[cell] as number) | sideBit;
    }
  }

  sweep(cast: CircleCast, query: RewindQuery): CircleCast {
    this.query = query;
    traverseGrid(cast, this);
    return cast;
  }

  tryCell(cast: CircleCast, cell: number): void {
    const { query, seen } = this;
    const { mask } = query;
    if (((this.sides[cell] as number) & mask) === 0) return;
    const { tick: when, ignoredId } = query;
    const minX = Math.min(cast.x, cast.x + cast.dx) - cast.radius;
    const maxX = Math.max(cast.x, cast.x + cast.dx) + cast.radius;
    const minY = Math.min(cast.y, cast.y + cast.dy) - cast.radius;
    const maxY = Math.max(cast.y, cast.y + cast.dy) + cast.radius;
    for (const { target, id, sideBit, radius, history } of this.grid.cells[cell] as Entry<T>[]) {
      if ((sideBit & mask) === 0 || id === ignoredId) continue;
      if (history.minX > maxX || history.maxX < minX || history.minY > maxY || history.maxY < minY) continue;
      // A client may fly a shot ahead of what it knows of others. It doesn't guess at hits there.
      if (when > history.latestTick + 1) continue;
      if (history.positionAt(when, seen) && cast.touchCircle(seen.x, seen.y, radius)) cast.target = target;
    }
  }

  /** Of the targets that a circle overlaps, the one with the nearest centre. Its place is written into `out`. */
  nearest(centre: Vec, radius: number, query: RewindQuery, out: Vec): T | null {
    return this.search(centre.x, centre.y, radius, query, out, null);
  }

  /** The targets that a circle overlaps. */
  within(centre: Vec, radius: number, query: RewindQuery): T[] {
    const targets: T[] = [];
    this.search(centre.x, centre.y, radius, query, { x: 0, y: 0 }, targets);
    return targets;
  }

  /** The same, each with where the outlook sees it. */
  overlapping(centre: Vec, radius: number, query: RewindQuery): RewoundTarget<T>[] {
    const { seen } = this;
    return this.within(centre, radius, query).map((target) => {
      target.history.positionAt(query.tick, seen);
      return { target, x: seen.x, y: seen.y };
    });
  }

  private search(x: number, y: number, reach: number, query: RewindQuery, out: Vec, all: T[] | null): T | null {
    const { grid, sides, seen } = this;
    const { mask, tick: when, ignoredId } = query;
    const search = ++this.searches;
    const firstColumn = grid.column(x - reach);
    const lastColumn = grid.column(x + reach);
    let nearest: T | null = null;
    let least = Number.POSITIVE_INFINITY;
    for (let row = grid.row(y - reach), lastRow = grid.row(y + reach); row <= lastRow; row++) {
      for (let cell = row * grid.columns + firstColumn; cell <= row * grid.columns + lastColumn; cell++) {
        if (((sides[cell] as number) & mask) === 0) continue;
        for (const entry of grid.cells[cell] as Entry<T>[]) {
          if ((entry.sideBit & mask) === 0 || entry.search === search || entry.id === ignoredId) continue;
          entry.search = search;
          if (!entry.history.positionAt(when, seen)) continue;
          const squared = (seen.x - x) * (seen.x - x) + (seen.y - y) * (seen.y - y);
          if (squared >= (reach + entry.radius) * (reach + entry.radius)) continue;
          all?.push(entry.target);
          if (squared >= least) continue;
          nearest = entry.target;
          least = squared;
          out.x = seen.x;
          out.y = seen.y;
        }
      }
    }
    return nearest;
  }
}
