import { performance } from "node:perf_hooks";

const SAMPLE_MS = 1000;
const SAMPLE_COUNT = 5;
/** A new match's estimated load until the samples include it, so that many starting at once can't pass the limit. */
const NEW_MATCH_LOAD = 0.04;
const SAMPLES_UNTIL_MEASURED = 3;

/**
 * Measures event loop utilization. Ticks are late only at 100%, so a lower limit refuses new matches while the running
 * ones are still on time.
 */
export class LoadMonitor {
  /** Newest first. */
  #samples = Array.from({ length: SAMPLE_COUNT }, () => ({ load: 0, matchesStarted: 0 }));
  #matchesStarted = 0;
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
    this.#samples = [{ load, matchesStarted: this.#matchesStarted }, ...this.#samples.slice(0, -1)];
    this.#matchesStarted = 0;
  }

  recordMatchStart(): void {
    this.#matchesStarted++;
  }

  /** 0 to 1. The median, so that one slow second doesn't cause refusals. */
  get load(): number {
    return this.#samples.map(({ load }) => load).sort((a, b) => a - b)[SAMPLE_COUNT >> 1] ?? 0;
  }

  exceeds(percent: number): boolean {
    const unmeasured = this.#samples
      .slice(0, SAMPLES_UNTIL_MEASURED)
      .reduce((sum, { matchesStarted }) => sum + matchesStarted, this.#matchesStarted);
    return Math.min(1, this.load + unmeasured * NEW_MATCH_LOAD) * 100 > percent;
  }
}
