import { TICK_RATE, ticks } from "../../core/time.ts";

const WINDOW_TICKS = ticks(8);
/** After a pause this long, the next hit begins a new measurement. */
const PAUSE_TICKS = ticks(2);
/** The minimum time to average over. Without it, two quick hits would give a very high reading. */
const MIN_SPAN_TICKS = ticks(1);

/** Damage per second over the latest series of hits. It uses ticks, so slow motion doesn't change the reading. */
export class DamageMeter {
  private hits: { tick: number; amount: number }[] = [];

  record(tick: number, amount: number): void {
    if (amount <= 0) return;
    const paused = tick - (this.hits.at(-1)?.tick ?? tick) > PAUSE_TICKS;
    this.hits = paused ? [] : this.hits.filter((hit) => tick - hit.tick <= WINDOW_TICKS);
    this.hits.push({ tick, amount });
  }

  reset(): void {
    this.hits = [];
  }

  /** It holds its value once the hits stop, so that there is time to read it. */
  get perSecond(): number {
    const [first, ...later] = this.hits;
    if (!first) return 0;
    const span = (later.at(-1) ?? first).tick - first.tick;
    // Leave out the first hit: n hits span only n - 1 intervals.
    const counted = span < MIN_SPAN_TICKS ? this.hits : later;
    return (counted.reduce((sum, hit) => sum + hit.amount, 0) * TICK_RATE) / Math.max(span, MIN_SPAN_TICKS);
  }
}
