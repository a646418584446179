import type { Vec } from "../../core/vector.ts";

/** A power of two, and longer than the maximum rewind plus a client's prediction. */
const HISTORY_TICKS = 64;

/** A box in whole pixels. */
export interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** A ring buffer of an entity's recent positions, one per tick. Lag compensation rewinds targets with it. */
export class PositionHistory {
  /** The first and last ticks at which it can be hit. */
  firstTick = 0;
  lastTick = Number.POSITIVE_INFINITY;
  latestTick = 0;
  /** Interleaved x and y. Not a typed array, which is slow to allocate, because creatures spawn often. */
  private readonly points = new Array<number>(HISTORY_TICKS * 2).fill(0.5);

  /** Clears the history, as after a respawn: the entity has no position before this tick. */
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

  /** Records a tick, and fills any skipped ticks by linear interpolation. */
  extend(tick: number, x: number, y: number): void {
    const from = this.latestTick;
    const slot = (from & (HISTORY_TICKS - 1)) * 2;
    const fromX = this.points[slot] as number;
    const fromY = this.points[slot + 1] as number;
    for (let between = Math.max(from + 1, tick - HISTORY_TICKS); between <= tick; between++) {
      const fraction = (between - from) / (tick - from);
      this.record(between, fromX + (x - fromX) * fraction, fromY + (y - fromY) * fraction);
    }
  }

  /** Forgets the positions after a tick. */
  truncate(tick: number): void {
    this.latestTick = Math.min(this.latestTick, tick);
  }

  /** Replaces the last `ticks` positions by linear interpolation. */
  linearize(ticks: number): void {
    const { latestTick: latest } = this;
    if (latest - ticks < this.firstTick) return;
    const slot = (latest & (HISTORY_TICKS - 1)) * 2;
    this.latestTick -= ticks;
    this.extend(latest, this.points[slot] as number, this.points[slot + 1] as number);
  }

  /** Writes the interpolated position at a fractional tick into `out`. False if the entity didn't exist then. */
  positionAt(tick: number, out: Vec): boolean {
    if (tick < this.firstTick || tick > this.lastTick) return false;
    this.sample(tick, out);
    return true;
  }

  /** Like `positionAt`, but a tick outside the history gives the nearest position in it. */
  sample<T extends Vec>(tick: number, out: T): T {
    const clamped = Math.max(Math.min(tick, this.latestTick), this.firstTick, this.latestTick - HISTORY_TICKS + 1);
    const whole = Math.floor(clamped);
    const fraction = clamped - whole;
    const slot = (whole & (HISTORY_TICKS - 1)) * 2;
    const next = (slot + 2) & (HISTORY_TICKS * 2 - 1);
    const x = this.points[slot] as number;
    const y = this.points[slot + 1] as number;
    out.x = x + ((this.points[next] as number) - x) * fraction;
    out.y = y + ((this.points[next + 1] as number) - y) * fraction;
    return out;
  }

  /**
   * Moves `position`, which is on the path at `tick`, onto a curve that rounds the corner at every `interval`th tick.
   * A sharp corner is seen only by a frame that falls on it, so a screen and the server could differ on a touch there.
   */
  smoothCorner<T extends Vec>(tick: number, interval: number, position: T): T {
    const corner = Math.round(tick / interval) * interval;
    if (corner <= this.firstTick || corner >= this.latestTick) return position;
    const weight = Math.max(0, 1 - Math.abs(tick - corner)) ** 2 / 4;
    position.x += this.secondDifference(corner, 0) * weight;
    position.y += this.secondDifference(corner, 1) * weight;
    return position;
  }

  private secondDifference(tick: number, axis: 0 | 1): number {
    const at = (each: number): number => this.points[(each & (HISTORY_TICKS - 1)) * 2 + axis] as number;
    return at(tick - 1) - 2 * at(tick) + at(tick + 1);
  }

  /** Writes into `out` a box around a circle at every recorded position from the tick `from` onward. */
  boundsSince(from: number, radius: number, out: Bounds): void {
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
    out.minX = Math.floor(minX - radius) | 0;
    out.minY = Math.floor(minY - radius) | 0;
    out.maxX = Math.ceil(maxX + radius) | 0;
    out.maxY = Math.ceil(maxY + radius) | 0;
  }
}
