const BUCKET_MS = 250;
const BUCKETS = 9;

/**
 * The usual peak of a delay: the median, over the last two seconds, of each quarter-second's maximum.
 * Jitter raises every maximum, so it counts. A stall raises only one, so the estimate ignores it.
 */
export class JitterEstimator {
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
