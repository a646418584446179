import { setTimeout as sleep } from "node:timers/promises";
import type { Log } from "../core/log.ts";
import { describeError } from "./database/location.ts";
import type { FinishedMatch } from "./queries/finished-match.ts";

const QUEUE_LIMITS = { matches: 2000, replayBytes: 128 * 1024 * 1024 };
const RETRY_MS = { first: 100, max: 2000 };

interface Entry {
  match: FinishedMatch;
  settle(stored: boolean): void;
}

/** Holds finished matches until the database has taken them, one at a time. `store` must be safe to repeat. */
export class SaveQueue {
  readonly #store: (match: FinishedMatch) => Promise<void>;
  readonly #log: Log;
  readonly #limits: typeof QUEUE_LIMITS;
  readonly #entries: Entry[] = [];
  #draining = false;
  #stopped = false;

  constructor(store: (match: FinishedMatch) => Promise<void>, log: Log, limits = QUEUE_LIMITS) {
    this.#store = store;
    this.#log = log;
    this.#limits = limits;
  }

  get length(): number {
    return this.#entries.length;
  }

  /** Resolves to true once the match is committed, or to false if it had to be dropped. */
  add(match: FinishedMatch): Promise<boolean> {
    if (this.#stopped || this.length >= this.#limits.matches) {
      this.#log.error("a match was not saved, because the database is not taking any");
      return Promise.resolve(false);
    }
    return new Promise((settle) => {
      this.#entries.push({ match, settle });
      this.#dropOldestReplays();
      if (!this.#draining) void this.#drain();
    });
  }

  /** Gives up on the matches that are still waiting. */
  stop(): void {
    this.#stopped = true;
    if (this.length > 0) this.#log.error({ matches: this.length }, "stopped before these matches could be saved");
    for (const { settle } of this.#entries.splice(0)) settle(false);
  }

  #dropOldestReplays(): void {
    let bytes = 0;
    for (const entry of this.#entries.toReversed()) {
      if (!entry.match.replay) continue;
      bytes += entry.match.replay.length;
      if (bytes <= this.#limits.replayBytes) continue;
      entry.match = { ...entry.match, replay: null };
      this.#log.warn("a replay was dropped, because too many are waiting for the database");
    }
  }

  async #drain(): Promise<void> {
    this.#draining = true;
    let retryMs = 0;
    for (let entry = this.#entries[0]; entry; entry = this.#entries[0]) {
      try {
        await this.#store(entry.match);
        this.#entries.shift();
        entry.settle(true);
        if (retryMs > 0) this.#log.warn("the database is saving matches again");
        retryMs = 0;
      } catch (error) {
        if (this.#stopped) break;
        if (retryMs === 0)
          this.#log.warn({ reason: describeError(error) }, "the database cannot save; matches go on, and results wait");
        // It goes to the back, so that one match that is always refused doesn't block the others.
        this.#entries.push(...this.#entries.splice(0, 1));
        retryMs = Math.min(RETRY_MS.max, retryMs * 2 || RETRY_MS.first);
        await sleep(retryMs, undefined, { ref: false });
      }
    }
    this.#draining = false;
  }
}
