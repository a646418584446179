import { performance } from "node:perf_hooks";

const SAMPLE_MS = 1000;
const SAMPLES = 5;
/** What a match is taken to cost until the samples show it, so that a rush cannot outrun the gauge. */
const NEW_MATCH_LOAD = 0.04;
const SAMPLES_TO_SHOW = 3;

/**
 * How much of its one core the process is using. Ticks only fall behind once that is all of it, so a limit below
 * that turns matches away while the running ones are still on time.
 */
export class LoadGauge {
  /** Newest first. */
  #samples = Array.from({ length: SAMPLES }, () => ({ load: 0, begun: 0 }));
  #begun = 0;
  #timer: NodeJS.Timeout | undefined;

  start(): void {
    let before = performance.eventLoopUtilization();
    this.#timer = setInterval(() => {
      const now = performance.eventLoopUtilization();
      this.record(performance.eventLoopUtilization(now, before).utilization);
      before = now;
    }, SAMPLE_MS).unref();
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  record(load: number): void {
    this.#samples = [{ load, begun: this.#begun }, ...this.#samples.slice(0, -1)];
    this.#begun = 0;
  }

  matchBegan(): void {
    this.#begun++;
  }

  /** 0 to 1. The median, so that one slow second turns nobody away. */
  get load(): number {
    return this.#samples.map(({ load }) => load).sort((a, b) => a - b)[SAMPLES >> 1] ?? 0;
  }

  exceeds(percent: number): boolean {
    const unseen = this.#samples.slice(0, SAMPLES_TO_SHOW).reduce((sum, { begun }) => sum + begun, this.#begun);
    return Math.min(1, this.load + unseen * NEW_MATCH_LOAD) * 100 > percent;
  }
}
