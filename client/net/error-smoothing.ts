import { length, type Vec } from "../../shared/core/vector.ts";

/** The share of an error that is left after each tick. This one is almost gone in a quarter of a second. */
const SLOW_DECAY = 0.84;
/** For errors that come often and are small. They are almost gone in a tenth of a second. */
export const FAST_DECAY = 0.65;
/** A larger error is a respawn or a reconnection, and is shown as a jump. */
const MAX_ERROR_PX = 300;
const MIN_ERROR_PX = 0.05;

/** An offset to add to a corrected position, so that the drawn position changes gradually. */
export class ErrorSmoothing implements Vec {
  x = 0;
  y = 0;
  private readonly decayPerTick: number;

  constructor(decayPerTick = SLOW_DECAY) {
    this.decayPerTick = decayPerTick;
  }

  add(before: Vec, after: Vec): void {
    this.x += before.x - after.x;
    this.y += before.y - after.y;
    if (length(this.x, this.y) > MAX_ERROR_PX) this.clear();
  }

  clear(): void {
    this.x = 0;
    this.y = 0;
  }

  /** Shrinks the offset, by at most `maxPxPerTick`. False once nothing is left. */
  decay(elapsedTicks: number, maxPxPerTick = MAX_ERROR_PX): boolean {
    const error = length(this.x, this.y);
    if (error < MIN_ERROR_PX) {
      this.clear();
      return false;
    }
    const kept = Math.max(this.decayPerTick ** elapsedTicks, 1 - (maxPxPerTick * elapsedTicks) / error);
    this.x *= kept;
    this.y *= kept;
    return true;
  }
}
