import { TICK_MS } from "../../shared/world/time.ts";
import { clamp } from "../../shared/world/vector.ts";

const BUCKET_MS = 250;
const BUCKETS = 9;
/** The clock closes this share of its error in each tick, within a limit on how fast or slow it may run. */
const SLEW_GAIN = 1 / 40;
const FASTEST_SLEW = 0.15;
/** Further out than this many ticks, easing in would take too long. */
const SNAP_BEYOND = 12;

/**
 * How bad a delay usually gets: the median, over the last two seconds, of each quarter-second's worst.
 * Jitter shows in every quarter-second and is allowed for. A stall spoils only one, and is ignored,
 * so the delay is back to normal the moment that the stall ends.
 */
export class UsualWorst {
  private readonly buckets: number[] = [];
  private bucketEndsMs = Number.NEGATIVE_INFINITY;
  value = 0;

  /** True until enough has been seen to tell jitter from a stall. */
  get settling(): boolean {
    return this.buckets.length < 3;
  }

  add(nowMs: number, sample: number): void {
    const { buckets } = this;
    if (nowMs >= this.bucketEndsMs) {
      this.bucketEndsMs = nowMs + BUCKET_MS;
      if (buckets.push(sample) > BUCKETS) buckets.shift();
    }
    buckets[buckets.length - 1] = Math.max(buckets.at(-1) as number, sample);
    this.value = buckets.toSorted((a, b) => a - b)[buckets.length >> 1] as number;
  }
}

/** A fractional tick that follows the wall clock at some offset. It changes pace to find a new offset, and never goes back. */
export class Clock {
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
