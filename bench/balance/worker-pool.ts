import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Trial } from "./trial-worker.ts";

/** Runs trials on worker threads, first in, first out. Trials are seeded, so the thread count can't change results. */
export class WorkerPool {
  private readonly threads: Worker[];
  private readonly free: Worker[];
  private readonly waiting: ((thread: Worker) => void)[] = [];

  constructor(size: number) {
    this.threads = Array.from({ length: size }, () => new Worker(new URL("./trial-worker.ts", import.meta.url)));
    this.free = [...this.threads];
  }

  /** Calls `play`, which the module at `moduleUrl` must export. Its arguments and result must be plain data. */
  async call<Args extends unknown[], Result>(
    moduleUrl: string,
    play: (...args: Args) => Result,
    ...args: Args
  ): Promise<Result> {
    const thread = this.free.pop() ?? (await new Promise<Worker>((resolve) => this.waiting.push(resolve)));
    thread.postMessage({ moduleUrl, name: play.name, args } satisfies Trial);
    const [result] = await once(thread, "message");
    const next = this.waiting.shift();
    if (next) next(thread);
    else this.free.push(thread);
    return result;
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.terminate()));
  }
}
