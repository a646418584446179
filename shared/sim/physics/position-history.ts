import type { Vec } from "../../core/vector.ts";

/** A power of two, and longer than the greatest delay plus a client's prediction. */
const HISTORY_TICKS = 64;

/** Where something has lately been, tick by tick. This is what lets a shot live in the world that its shooter saw. */
export class PositionHistory {
  /** The first and last ticks at which it can be hit. */
  firstTick = 0;
  lastTick = Number.POSITIVE_INFINITY;
  latestTick = 0;
  /** The box around the stretch that `enclose` was last given. */
  minX = 0;
  minY = 0;
  maxX = 0;
  maxY = 0;
  /** x and y in turn. Not a typed array, which is slow to make, and creatures come and go all the time. */
  private readonly points = new Array<number>(HISTORY_TICKS * 2).fill(0.5);

  /** Starts afresh, as after a respawn: it was nowhere before this tick. */
  reset(tick: number, x: number, y: number): this {
    this.firstTick = tick;
    this.lastTick = Number.POSITIVE_INFINITY;
    this.record(tick, x, y);
    return this;
  }

  record(tick: number, x: number, y: number): void {
    const slot = (tick & (HISTORY_TICKS - 1)) * 2;
    this.points[slot] = x;
    this.points[slot + 1] = y;
    this.latestTick = tick;
  }

  /** Records a tick, and fills those skipped since the last with a straight line. */
  extend(tick: number, x: number, y: number): void {
    const from = this.latestTick;
    const slot = (from & (HISTORY_TICKS - 1)) * 2;
    const fromX = this.points[slot] as number;
    const fromY = this.points[slot + 1] as number;
    for (let between = Math.max(from + 1, tick - HISTORY_TICKS); between <= tick; between++) {
      const share = (between - from) / (tick - from);
      this.record(between, fromX + (x - fromX) * share, fromY + (y - fromY) * share);
    }
  }

  /** Replaces its last few ticks with a straight line. */
  straighten(ticks: number): void {
    const { latestTick: latest } = this;
    if (latest - ticks < this.firstTick) return;
    const slot = (latest & (HISTORY_TICKS - 1)) * 2;
    this.latestTick -= ticks;
    this.extend(latest, this.points[slot] as number, this.points[slot + 1] as number);
  }

  /** Writes the position at a fractional tick into `out`. False when the thing wasn't there then. */
  positionAt(tick: number, out: Vec): boolean {
    if (tick < this.firstTick || tick > this.lastTick) return false;
    const kept = Math.max(Math.min(tick, this.latestTick), this.latestTick - HISTORY_TICKS + 1);
    const whole = Math.floor(kept);
    const share = kept - whole;
    const slot = (whole & (HISTORY_TICKS - 1)) * 2;
    const next = (slot + 2) & (HISTORY_TICKS * 2 - 1);
    const x = this.points[slot] as number;
    const y = this.points[slot + 1] as number;
    out.x = x + ((this.points[next] as number) - x) * share;
    out.y = y + ((this.points[next + 1] as number) - y) * share;
    return true;
  }

  /** Measures the box around everywhere that a circle on this track has been from a tick onward. */
  updateBounds(from: number, radius: number): void {
    let minX = Number.POSITIVE_INFINITY;
    let minY = minX;
    let maxX = -minX;
    let maxY = -minX;
    const first = Math.min(
      this.latestTick,
      Math.max(Math.floor(from), this.firstTick, this.latestTick - HISTORY_TICKS + 1),
    );
    for (let tick = first; tick <= this.latestTick; tick++) {
      const slot = (tick & (HISTORY_TICKS - 1)) * 2;
      const x = this.points[slot] as number;
      const y = this.points[slot + 1] as number;
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    this.minX = minX - radius;
    this.minY = minY - radius;
    this.maxX = maxX + radius;
    this.maxY = maxY + radius;
  }
}
