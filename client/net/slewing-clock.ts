import { TICK_MS } from "../../shared/core/time.ts";
import { clamp } from "../../shared/core/vector.ts";

/** The clock closes this share of its error in each tick, within a limit on how fast or slow it may run. */
const SLEW_GAIN = 1 / 40;
const MAX_SLEW = 0.15;
/** With a larger error, slewing would take too long, so the clock jumps. */
const SNAP_THRESHOLD_TICKS = 12;

/** A fractional tick at an offset from local time. It runs fast or slow to reach a new offset, and never goes back. */
export class SlewingClock {
  tick = Number.NEGATIVE_INFINITY;
  private offset = 0;
  private lastMs: number | null = null;

  advance(nowMs: number, wantedOffset: number, snap: boolean): number {
    const error = wantedOffset - this.offset;
    if (snap || this.lastMs === null || Math.abs(error) > SNAP_THRESHOLD_TICKS) {
      this.offset = wantedOffset;
    } else {
      const limit = Math.min(MAX_SLEW, Math.abs(error) * SLEW_GAIN) * ((nowMs - this.lastMs) / TICK_MS);
      this.offset += clamp(error, -limit, limit);
    }
    this.lastMs = nowMs;
    this.tick = Math.max(this.tick, nowMs / TICK_MS + this.offset);
    return this.tick;
  }
}
