import { TICK_RATE, ticks } from "../../core/time.ts";

const WINDOW = ticks(8);
/** After a pause this long, the next hit begins a new measurement. */
const PAUSE = ticks(2);
/** The first hits are spread over at least this long, or two in quick succession would read as a torrent. */
const SHORTEST_SPAN = ticks(1);

/** Damage a second over the latest run of hits. It counts game time, so slow motion doesn't change the reading. */
export class DamageMeter {
  private hits: { tick: number; amount: number }[] = [];

  record(tick: number, amount: number): void {
    if (amount <= 0) return;
    const paused = tick - (this.hits.at(-1)?.tick ?? tick) > PAUSE;
    this.hits = paused ? [] : this.hits.filter((hit) => tick - hit.tick <= WINDOW);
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
    // The first hit only starts the clock: ten fence posts enclose nine gaps.
    const counted = span < SHORTEST_SPAN ? this.hits : later;
    return (counted.reduce((sum, hit) => sum + hit.amount, 0) * TICK_RATE) / Math.max(span, SHORTEST_SPAN);
  }
}
