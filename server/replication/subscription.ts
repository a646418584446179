import type { Ship } from "../../shared/sim/world/actors.ts";
import { EVERYWHERE, type RegionGrid } from "./region-grid.ts";

/** A region is kept this long after it leaves the view. That covers the camera's pan after a respawn. */
const LINGER_TICKS = 40;
/** A ship may respawn anywhere, and its client draws creatures from snapshots that are a few ticks old by then. */
const RESPAWN_LEAD_TICKS = 16;

/** The regions that one client gets. */
export class Subscription {
  /** Those in the latest snapshot. */
  regions: number[] = [];
  private readonly grid: RegionGrid;
  /** By region: the last tick at which it was in view, and the last two snapshots that it was in. */
  private readonly seenAt: number[];
  private readonly sentIn: number[];
  private readonly sentBefore: number[];
  private snapshots = 0;

  constructor(grid: RegionGrid) {
    this.grid = grid;
    this.seenAt = new Array<number>(grid.count).fill(-LINGER_TICKS);
    this.sentIn = new Array<number>(grid.count).fill(-1);
    this.sentBefore = new Array<number>(grid.count).fill(-1);
  }

  get isFirst(): boolean {
    return this.snapshots === 1;
  }

  /** Chooses the next snapshot's regions. A spectator can switch to any ship at once, so it gets them all. */
  update(ship: Ship | undefined, tick: number, partitioned: boolean): void {
    const { grid, seenAt, sentIn, sentBefore } = this;
    const all = !ship || (!ship.alive && ship.respawnAt - tick <= RESPAWN_LEAD_TICKS);
    if (partitioned && ship)
      grid.eachInView(ship, (region) => {
        seenAt[region] = tick;
      });
    this.snapshots++;
    this.regions = [];
    for (let region = 0; region < (partitioned ? grid.count : 1); region++) {
      if (region !== EVERYWHERE && !all && tick - (seenAt[region] as number) >= LINGER_TICKS) continue;
      this.regions.push(region);
      sentBefore[region] = sentIn[region] as number;
      sentIn[region] = this.snapshots;
    }
  }

  /** Whether a region is in the latest snapshot and was in the one before, so that its delta can be read. */
  follows(region: number): boolean {
    return this.sentIn[region] === this.snapshots && this.sentBefore[region] === this.snapshots - 1;
  }
}
