import { TICK_MS } from "../../shared/core/time.ts";
import { clamp } from "../../shared/core/vector.ts";

/** The clock closes this share of its error in each tick, within a limit on how fast or slow it may run. */
const SLEW_GAIN = 1 / 40;
const FASTEST_SLEW = 0.15;
/** Further out than this many ticks, easing in would take too long. */
const SNAP_BEYOND = 12;

/** A fractional tick that follows the wall clock at some offset. It changes pace to find a new offset, and never goes back. */
export class SlewingClock {
  tick = Number.NEGATIVE_INFINITY;
  private offset = 0;
  private lastMs: number | null = null;

  advance(nowMs: number, wantedOffset: number, snap: boolean): number {
    const error = wantedOffset - this.offset;
    if (snap || this.lastMs === null || Math.abs(error) > SNAP_BEYOND) {
      this.offset = wantedOffset;
    } else {
      const most = Math.min(FASTEST_SLEW, Math.abs(error) * SLEW_GAIN) * ((nowMs - this.lastMs) / TICK_MS);
      this.offset += clamp(error, -most, most);
    }
    this.lastMs = nowMs;
    this.tick = Math.max(this.tick, nowMs / TICK_MS + this.offset);
    return this.tick;
  }
}
