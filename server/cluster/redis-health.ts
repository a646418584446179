import type { Log } from "../core/log.ts";
import { withTimeout } from "../core/timeout.ts";
import { explainRefusal } from "./redis-errors.ts";

/** The longest that a player's request waits for Redis. */
const WAIT_MS = 500;
/** After a fault ends, every process has written its rooms again within this time. */
const RESYNC_MS = 3000;
const AWAY = "Redis is away; matches go on, but other processes' rooms cannot be seen";

/** Tracks whether Redis works, logs each fault once, and keeps requests from waiting for a Redis that does not. */
export class RedisHealth {
  #log: Log | undefined;
  /** The messages logged since Redis last worked. */
  readonly #faults = new Set<string>();
  #lastFaultAt = 0;
  #overdueCommands = 0;

  constructor(log: Log) {
    this.#log = log;
  }

  get isHealthy(): boolean {
    return this.#faults.size === 0;
  }

  /** The command's result, or undefined if it fails or is late. While one command is late, none is waited for. */
  async attempt<T>(command: Promise<T>): Promise<T | undefined> {
    const settled = command.catch((error: Error) => void this.reportFault(error));
    if (this.#overdueCommands > 0) return undefined;
    try {
      return await withTimeout(settled, WAIT_MS);
    } catch (error) {
      this.reportFault(error as Error);
      this.#overdueCommands++;
      void settled.then(() => this.#overdueCommands--);
      return undefined;
    }
  }

  reportFault(error: Error): void {
    this.#lastFaultAt = performance.now();
    const refusal = explainRefusal(error);
    const message = refusal ? `Redis cannot be used, because ${refusal}` : AWAY;
    // A refusal can close the connection too, which is not a second fault.
    if (refusal ? this.#faults.has(message) : !this.isHealthy) return;
    this.#faults.add(message);
    this.#log?.warn(refusal ? {} : { cause: error.message }, message);
  }

  reportCheckPassed(): void {
    if (this.isHealthy || performance.now() - this.#lastFaultAt < RESYNC_MS) return;
    this.#faults.clear();
    this.#log?.warn("Redis is back");
  }

  /** Closing the connections fails their last commands, which is not a fault. */
  stopLogging(): void {
    this.#log = undefined;
  }
}
