import { TokenBucket } from "./token-bucket.ts";

const MAX_KEYS = 50_000;

/** A token bucket for each key, such as an address or a member's id. */
export class RateLimiter {
  readonly #burst: number;
  readonly #perSecond: number;
  /** Least recently used first. */
  readonly #buckets = new Map<string, TokenBucket>();

  constructor(burst: number, perSecond: number) {
    this.#burst = burst;
    this.#perSecond = perSecond;
  }

  /** A whole minute's tokens may be taken at once. */
  static perMinute(count: number): RateLimiter {
    return new RateLimiter(count, count / 60);
  }

  take(key: string): boolean {
    const bucket = this.#buckets.get(key) ?? new TokenBucket(this.#burst, this.#perSecond);
    this.#buckets.delete(key);
    this.#evictIdle();
    this.#buckets.set(key, bucket);
    return bucket.take();
  }

  refund(key: string): void {
    this.#buckets.get(key)?.refund();
  }

  #evictIdle(): void {
    for (const [key, bucket] of this.#buckets) {
      if (this.#buckets.size < MAX_KEYS && !bucket.isFull()) return;
      this.#buckets.delete(key);
    }
  }
}
