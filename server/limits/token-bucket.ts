/** Allows a burst, and after it a steady rate. */
export class TokenBucket {
  readonly #burst: number;
  readonly #perMs: number;
  #tokens: number;
  #countedAt: number;

  constructor(burst: number, perSecond: number, nowMs = performance.now()) {
    this.#burst = burst;
    this.#perMs = perSecond / 1000;
    this.#tokens = burst;
    this.#countedAt = nowMs;
  }

  take(nowMs = performance.now()): boolean {
    if (this.#refill(nowMs) < 1) return false;
    this.#tokens--;
    return true;
  }

  giveBack(): void {
    this.#tokens = Math.min(this.#burst, this.#tokens + 1);
  }

  isFull(nowMs = performance.now()): boolean {
    return this.#refill(nowMs) === this.#burst;
  }

  #refill(nowMs: number): number {
    this.#tokens = Math.min(this.#burst, this.#tokens + (nowMs - this.#countedAt) * this.#perMs);
    this.#countedAt = nowMs;
    return this.#tokens;
  }
}
