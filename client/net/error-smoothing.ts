import { length, type Vec } from "../../shared/core/vector.ts";

/** The share of a correction that is left after each tick: it is all but gone in a quarter of a second. */
const KEPT_EACH_TICK = 0.84;
/** A jump longer than this is a respawn or a reconnection, and is shown as the jump that it is. */
const LONGEST_EASED = 300;
const UNNOTICEABLE = 0.05;

/** What to add to a true position so that, when the truth changes, the drawn one glides there. */
export class ErrorSmoothing implements Vec {
  x = 0;
  y = 0;

  add(believed: Vec, known: Vec): void {
    this.x += believed.x - known.x;
    this.y += believed.y - known.y;
    if (length(this.x, this.y) > LONGEST_EASED) this.clear();
  }

  clear(): void {
    this.x = 0;
    this.y = 0;
  }

  /** False once nothing is left. */
  decay(elapsedTicks: number): boolean {
    if (Math.abs(this.x) + Math.abs(this.y) < UNNOTICEABLE) {
      this.clear();
      return false;
    }
    const kept = KEPT_EACH_TICK ** elapsedTicks;
    this.x *= kept;
    this.y *= kept;
    return true;
  }
}
