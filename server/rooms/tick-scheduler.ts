import { TICK_MS } from "../../shared/core/time.ts";

/** A room that is further behind than this drops the rest, so that an overloaded process can recover. */
const MAX_CATCH_UP_TICKS = 5;

interface Subscriber {
  tick(dueMs: number): void;
  dueMs: number;
}

/**
 * The one timer that drives a process's rooms. Each tick has a deadline on the monotonic clock, so ticks don't drift
 * and a change of the machine's date has no effect. Each room keeps its own phase, which spreads the load over a tick.
 */
export class TickScheduler {
  readonly #subscribers = new Set<Subscriber>();
  #armed = false;

  /** Calls `tick` 60 times a second with the time at which it was due. It must not throw. Returns how to stop. */
  subscribe(tick: (dueMs: number) => void): () => void {
    const subscriber = { tick, dueMs: performance.now() + TICK_MS };
    this.#subscribers.add(subscriber);
    this.#arm();
    return () => this.#subscribers.delete(subscriber);
  }

  #arm(): void {
    if (this.#armed || this.#subscribers.size === 0) return;
    this.#armed = true;
    let dueMs = Number.POSITIVE_INFINITY;
    for (const subscriber of this.#subscribers) dueMs = Math.min(dueMs, subscriber.dueMs);
    // Node runs timers before it reads sockets. The immediate runs after, so inputs that have arrived make their tick.
    setTimeout(() => setImmediate(() => this.#run()), Math.max(0, Math.ceil(dueMs - performance.now())));
  }

  #run(): void {
    const nowMs = performance.now();
    for (const subscriber of this.#subscribers) {
      subscriber.dueMs = Math.max(subscriber.dueMs, nowMs - MAX_CATCH_UP_TICKS * TICK_MS);
      for (; subscriber.dueMs <= nowMs && this.#subscribers.has(subscriber); subscriber.dueMs += TICK_MS) {
        subscriber.tick(subscriber.dueMs);
      }
    }
    this.#armed = false;
    this.#arm();
  }
}
