/** Allows a burst, and after it a steady rate. */
export class TokenBucket {
  readonly #burst: number;
  readonly #perMs: number;
  #tokens: number;
  #refilledAt: number;

  constructor(burst: number, perSecond: number, nowMs = performance.now()) {
    this.#burst = burst;
    this.#perMs = perSecond / 1000;
    this.#tokens = burst;
    this.#refilledAt = nowMs;
  }

  take(nowMs = performance.now()): boolean {
    if (this.#refill(nowMs) < 1) return false;
    this.#tokens--;
    return true;
  }

  refund(): void {
    this.#tokens = Math.min(this.#burst, this.#tokens + 1);
  }

  isFull(nowMs = performance.now()): boolean {
    return this.#refill(nowMs) === this.#burst;
  }

  #refill(nowMs: number): number {
    this.#tokens = Math.min(this.#burst, this.#tokens + (nowMs - this.#refilledAt) * this.#perMs);
    this.#refilledAt = nowMs;
    return this.#tokens;
  }
}
