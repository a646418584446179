import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import { ConfigError } from "../core/config-error.ts";
import type { Location } from "./database/location.ts";
import type { WorkerReply, WorkerRequest } from "./worker-messages.ts";

/** A .ts file in a checkout, and a .js file in the bundle. */
const WORKER_FILE = new URL(`storage-worker${extname(import.meta.url)}`, import.meta.url);

/** Sends requests to the storage worker. The worker starts at the first request, and again if it has died. */
export class DatabaseThread {
  readonly #location: Location;
  readonly #waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  #worker: Worker | null = null;
  #lastId = 0;
  #stopped = false;

  constructor(location: Location) {
    this.#location = location;
  }

  get unanswered(): number {
    return this.#waiting.size;
  }

  get isRunning(): boolean {
    return this.#worker !== null;
  }

  request(name: WorkerRequest["name"], args: unknown[] = []): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#stopped) throw new Error("The database is closed.");
      const id = ++this.#lastId;
      this.#worker ??= this.#start();
      this.#worker.postMessage({ id, name, args } satisfies WorkerRequest);
      this.#waiting.set(id, { resolve, reject });
    });
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#worker?.terminate();
  }

  #start(): Worker {
    let cause = new Error("The storage worker stopped.");
    return new Worker(WORKER_FILE, { workerData: this.#location, execArgv: [] })
      .on("message", (reply: WorkerReply) => {
        const caller = this.#waiting.get(reply.id);
        this.#waiting.delete(reply.id);
        if ("error" in reply) caller?.reject(new (reply.isConfigError ? ConfigError : Error)(reply.error));
        else caller?.resolve(reply.result);
      })
      .on("error", (error: Error) => (cause = error))
      .on("exit", () => {
        this.#worker = null;
        for (const { reject } of this.#waiting.values()) reject(cause);
        this.#waiting.clear();
      });
  }
}
