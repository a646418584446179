import { type Cast, type Obstacles, walk } from "./cast.ts";
import { Grid } from "./grid.ts";
import { inMask, type Mask, type Side } from "./sides.ts";
import type { Track } from "./track.ts";
import { length, type Vec } from "./vector.ts";

/** Anything that a shot can hit. */
export interface Target {
  readonly id: number;
  readonly radius: number;
  readonly side: Side;
  readonly track: Track;
}

/** Which targets a shot is aware of, and at what moment. */
export interface Outlook {
  mask: Mask;
  /** The fractional tick at which it sees them: the present, less its shooter's delay. */
  when: number;
  /** One target that it ignores, such as the one that a shard burst from, or 0. */
  spared: number;
}

/** A target, and where an outlook sees it. */
export interface Sighting<T extends Target = Target> extends Vec {
  target: T;
}

/** Every target, indexed by where it has lately been. The server fills it from the world, a client from snapshots. */
export class Targets<T extends Target = Target> implements Obstacles<T> {
  readonly byId = new Map<number, T>();
  readonly grid: Grid<T>;
  private outlook: Outlook = { mask: 0, when: 0, spared: 0 };
  private readonly seen: Vec = { x: 0, y: 0 };

  constructor(width: number, height: number) {
    this.grid = new Grid(width, height);
  }

  /** Call after things move. Queries may then look as far back as the tick `from`. */
  reindex(from: number): void {
    this.grid.clear();
    for (const target of this.byId.values()) {
      const { track } = target;
      if (track.until < from) continue;
      track.enclose(from, target.radius);
      this.grid.insert(target, track.minX, track.minY, track.maxX, track.maxY);
    }
  }

  sweep(cast: Cast, outlook: Outlook): Cast {
    this.outlook = outlook;
    walk(cast, this);
    return cast;
  }

  tryCell(cast: Cast, targets: readonly T[]): void {
    const { outlook, seen } = this;
    const minX = Math.min(cast.x, cast.x + cast.dx) - cast.radius;
    const maxX = Math.max(cast.x, cast.x + cast.dx) + cast.radius;
    const minY = Math.min(cast.y, cast.y + cast.dy) - cast.radius;
    const maxY = Math.max(cast.y, cast.y + cast.dy) + cast.radius;
    for (const target of targets) {
      const { track } = target;
      if (track.minX > maxX || track.maxX < minX || track.minY > maxY || track.maxY < minY) continue;
      // A client may fly a shot ahead of what it knows of others. It doesn't guess at hits there.
      if (outlook.when > track.latest + 1) continue;
      if (sees(outlook, target, seen) && cast.touchCircle(seen.x, seen.y, target.radius)) cast.target = target;
    }
  }

  /** Of the targets that a circle overlaps, the one with the nearest centre. Its place is written into `out`. */
  nearest(centre: Vec, radius: number, outlook: Outlook, out: Vec): T | null {
    const { grid, seen } = this;
    const { x, y } = centre;
    let nearest: T | null = null;
    let least = Number.POSITIVE_INFINITY;
    const firstColumn = grid.column(x - radius);
    const lastColumn = grid.column(x + radius);
    for (let row = grid.row(y - radius), lastRow = grid.row(y + radius); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        for (const target of grid.cell(column, row)) {
          if (target === nearest || !sees(outlook, target, seen)) continue;
          const squared = (seen.x - x) * (seen.x - x) + (seen.y - y) * (seen.y - y);
          const reach = radius + target.radius;
          if (squared >= least || squared >= reach * reach) continue;
          nearest = target;
          least = squared;
          out.x = seen.x;
          out.y = seen.y;
        }
      }
    }
    return nearest;
  }

  /** The targets that a circle overlaps. */
  overlapping(centre: Vec, radius: number, outlook: Outlook): Sighting<T>[] {
    const { seen } = this;
    const sightings: Sighting<T>[] = [];
    for (const target of this.grid.near(centre.x, centre.y, radius)) {
      if (sees(outlook, target, seen) && length(seen.x - centre.x, seen.y - centre.y) < radius + target.radius) {
        sightings.push({ target, x: seen.x, y: seen.y });
      }
    }
    return sightings;
  }
}

function sees(outlook: Outlook, target: Target, out: Vec): boolean {
  return inMask(outlook.mask, target.side) && target.id !== outlook.spared && target.track.locate(outlook.when, out);
}
