/** A token bucket on the effect clock, which keeps a busy fight readable. */
export class EffectRateLimiter {
  private readonly burst: number;
  private readonly perSecond: number;
  private tokens: number;

  constructor({ burst, perSecond }: { burst: number; perSecond: number }) {
    this.burst = burst;
    this.perSecond = perSecond;
    this.tokens = burst;
  }

  refill(seconds: number): void {
    this.tokens = Math.min(this.burst, this.tokens + seconds * this.perSecond);
  }

  take(): boolean {
    if (this.tokens < 1) return false;
    this.tokens--;
    return true;
  }
}
