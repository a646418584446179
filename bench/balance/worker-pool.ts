import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Trial } from "./trial-worker.ts";

const MAX_THREADS = 8;

/** Runs trials on worker threads, first in, first out. Trials are seeded, so the thread count can't change results. */
export class WorkerPool {
  private readonly threads = Array.from(
    { length: Math.min(MAX_THREADS, availableParallelism()) },
    () => new Worker(new URL("./trial-worker.ts", import.meta.url)),
  );
  private readonly free = [...this.threads];
  private readonly waiting: ((thread: Worker) => void)[] = [];

  async play(trial: Trial): Promise<number[]> {
    const thread = this.free.pop() ?? (await new Promise<Worker>((resolve) => this.waiting.push(resolve)));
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
