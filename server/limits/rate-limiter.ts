import { TokenBucket } from "./token-bucket.ts";

const MAX_ADDRESSES = 50_000;

/** Limits how many times a minute each address may do something. */
export class RateLimiter {
  readonly #perMinute: number;
  /** Least recently used first. */
  readonly #buckets = new Map<string, TokenBucket>();

  constructor(perMinute: number) {
    this.#perMinute = perMinute;
  }

  take(address: string): boolean {
    const bucket = this.#buckets.get(address) ?? new TokenBucket(this.#perMinute, this.#perMinute / 60);
    this.#buckets.delete(address);
    this.#evictIdle();
    this.#buckets.set(address, bucket);
    return bucket.take();
  }

  refund(address: string): void {
    this.#buckets.get(address)?.refund();
  }

  #evictIdle(): void {
    for (const [address, bucket] of this.#buckets) {
      if (this.#buckets.size < MAX_ADDRESSES && !bucket.isFull()) return;
      this.#buckets.delete(address);
    }
  }
}
