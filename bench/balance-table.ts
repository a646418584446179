import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Trial } from "./balance-trials.ts";

const MOST_THREADS = 8;

/** Plays trials on every core, in the order asked. They are seeded, so the threads change nothing but the wait. */
export class Table {
  private readonly threads = Array.from(
    { length: Math.min(MOST_THREADS, availableParallelism()) },
    () => new Worker(new URL("./balance-trials.ts", import.meta.url)),
  );
  private readonly free = [...this.threads];
  private readonly waiting: ((thread: Worker) => void)[] = [];

  async play(trial: Trial): Promise<number[]> {
    const thread = this.free.pop() ?? (await new Promise<Worker>((seat) => this.waiting.push(seat)));
    thread.postMessage(trial);
    const [scores] = await once(thread, "message");
    const next = this.waiting.shift();
    if (next) next(thread);
    else this.free.push(thread);
    return scores;
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.terminate()));
  }
}
