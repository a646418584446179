import type { Side } from "../../content/sides.ts";
import type { CircleCast } from "../../core/circle-cast.ts";
import { Grid } from "../../core/grid.ts";
import { type Obstacles, traverseGrid } from "../../core/traverse-grid.ts";
import type { Vec } from "../../core/vector.ts";
import type { Bounds, PositionHistory } from "./position-history.ts";

/** Anything that a shot can hit. */
export interface Target {
  readonly id: number;
  readonly radius: number;
  readonly side: Side;
  readonly history: PositionHistory;
  /** Clients draw creatures further in the past than other targets, so queries rewind them further. */
  readonly isCreature?: boolean;
}

/** The parameters of a lag-compensated query: which targets it includes, and at what tick. */
export interface RewindQuery {
  /** Targets on this side are left out. */
  friendlySide: Side;
  /** The fractional tick to rewind targets to: the current tick minus the shot's rewind. */
  tick: number;
  /** How many ticks further to rewind creatures. */
  creatureLag?: number;
  /** The id of one target to ignore, such as the one that a shard split on, or 0. */
  ignoredId: number;
}

/** The tick that a query rewinds a target to. */
export function rewoundTick({ tick, creatureLag = 0 }: RewindQuery, isCreature = false): number {
  return isCreature ? tick - creatureLag : tick;
}

/** A target, and its position at the query's tick. */
export interface RewoundTarget<T extends Target = Target> extends Vec {
  target: T;
}

/**
 * A copy of a target's fields. Ships, creatures and turrets have different object shapes, and this keeps hot loops
 * monomorphic.
 */
interface Entry<T> extends Bounds {
  target: T;
  id: number;
  isCreature: boolean;
  side: Side;
  radius: number;
  history: PositionHistory;
  /** The last search that visited it. A target can be in several cells, but is tested once per search. */
  search: number;
}

const EMPTY = -2;
const MIXED = -3;

function entryOf<T extends Target>(target: T): Entry<T> {
  const { id, side, radius, history, isCreature = false } = target;
  return { target, id, isCreature, side, radius, history, search: 0, minX: 0, minY: 0, maxX: 0, maxY: 0 };
}

/**
 * A spatial index of targets over their recent positions, for lag-compensated queries. The server fills it from the
 * world, and a client from snapshots.
 */
export class TargetIndex<T extends Target = Target> implements Obstacles {
  readonly byId = new Map<number, T>();
  readonly grid: Grid<Entry<T>>;
  /** The one side in each cell, or `EMPTY` or `MIXED`, so that a shot skips a cell with no enemies. */
  private readonly sides: Int32Array;
  private query: RewindQuery = { friendlySide: 0, tick: 0, ignoredId: 0 };
  private readonly position: Vec = { x: 0, y: 0 };
  private readonly centre: Vec = { x: 0, y: 0 };
  /** Kept from one `reindex` to the next, which reuses those whose target is in the same place in the order. */
  private readonly entries: Entry<T>[] = [];
  private searches = 0;

  constructor(width: number, height: number) {
    this.grid = new Grid(width, height);
    this.sides = new Int32Array(this.grid.cells.length).fill(EMPTY);
  }

  /** Call after targets move. Queries can then rewind as far as the tick `from`. */
  reindex(from: number): void {
    const { grid, sides, entries } = this;
    grid.clear();
    sides.fill(EMPTY);
    let count = 0;
    for (const target of this.byId.values()) {
      const known = entries[count];
      const entry = known?.target === target && known.side === target.side ? known : entryOf(target);
      entries[count++] = entry;
      if (entry.history.lastTick < from) continue;
      entry.history.boundsSince(from, entry.radius, entry);
      grid.insert(entry, entry.minX, entry.minY, entry.maxX, entry.maxY);
    }
    entries.length = count;
    for (const cell of grid.filled) {
      for (const { side } of grid.cells[cell] as Entry<T>[])
        sides[cell] = sides[cell] === EMPTY || sides[cell] === side ? side : MIXED;
    }
  }

  sweep(cast: CircleCast, query: RewindQuery): CircleCast {
    this.query = query;
    traverseGrid(cast, this);
    return cast;
  }

  castInCell(cast: CircleCast, cell: number): void {
    const { query, position } = this;
    const { friendlySide } = query;
    if (this.sides[cell] === EMPTY || this.sides[cell] === friendlySide) return;
    const { ignoredId } = query;
    const minX = Math.min(cast.x, cast.x + cast.dx) - cast.radius;
    const maxX = Math.max(cast.x, cast.x + cast.dx) + cast.radius;
    const minY = Math.min(cast.y, cast.y + cast.dy) - cast.radius;
    const maxY = Math.max(cast.y, cast.y + cast.dy) + cast.radius;
    for (const entry of this.grid.cells[cell] as Entry<T>[]) {
      if (entry.side === friendlySide || entry.id === ignoredId) continue;
      if (entry.minX > maxX || entry.maxX < minX || entry.minY > maxY || entry.maxY < minY) continue;
      const { target, isCreature, radius, history } = entry;
      const when = rewoundTick(query, isCreature);
      // A client may simulate a shot past the target's latest known position. Don't predict hits there.
      if (when > history.latestTick + 1) continue;
      if (history.positionAt(when, position) && cast.intersectCircle(position.x, position.y, radius))
        cast.target = target;
    }
  }

  /** Of the targets that a circle overlaps, the one with the nearest centre. Its position is written into `out`. */
  nearest(centre: Vec, radius: number, query: RewindQuery, out: Vec): T | null {
    this.centre.x = centre.x;
    this.centre.y = centre.y;
    return this.search(radius, query, out, null);
  }

  /** The targets that a circle overlaps. */
  within(centre: Vec, radius: number, query: RewindQuery): T[] {
    const targets: T[] = [];
    this.centre.x = centre.x;
    this.centre.y = centre.y;
    this.search(radius, query, this.position, targets);
    return targets;
  }

  /** Like `within`, with each target's rewound position. */
  overlapping(centre: Vec, radius: number, query: RewindQuery): RewoundTarget<T>[] {
    const { position } = this;
    return this.within(centre, radius, query).map((target) => {
      target.history.positionAt(rewoundTick(query, target.isCreature), position);
      return { target, x: position.x, y: position.y };
    });
  }

  /** Searches around `this.centre`. As arguments, its coordinates would be allocated on the heap. */
  private search(reach: number, query: RewindQuery, out: Vec, all: T[] | null): T | null {
    const { grid, sides, position } = this;
    const { friendlySide, ignoredId } = query;
    const { x, y } = this.centre;
    const search = ++this.searches;
    const firstColumn = grid.column(x - reach);
    const lastColumn = grid.column(x + reach);
    let nearest: T | null = null;
    let least = Number.POSITIVE_INFINITY;
    for (let row = grid.row(y - reach), lastRow = grid.row(y + reach); row <= lastRow; row++) {
      for (let cell = row * grid.columns + firstColumn; cell <= row * grid.columns + lastColumn; cell++) {
        if (sides[cell] === EMPTY || sides[cell] === friendlySide) continue;
        for (const entry of grid.cells[cell] as Entry<T>[]) {
          if (entry.side === friendlySide || entry.search === search || entry.id === ignoredId) continue;
          entry.search = search;
          if (entry.minX > x + reach || entry.maxX < x - reach || entry.minY > y + reach || entry.maxY < y - reach)
            continue;
          if (!entry.history.positionAt(rewoundTick(query, entry.isCreature), position)) continue;
          const squared = (position.x - x) * (position.x - x) + (position.y - y) * (position.y - y);
          if (squared >= (reach + entry.radius) * (reach + entry.radius)) continue;
          all?.push(entry.target);
          if (squared >= least) continue;
          nearest = entry.target;
          least = squared;
          out.x = position.x;
          out.y = position.y;
        }
      }
    }
    return nearest;
  }
}
