import { fork } from "node:child_process";
import { extname } from "node:path";
import { UPLOAD_LIMITS } from "../../shared/protocol/uploads/messages.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { Log } from "../core/log.ts";
import { RateLimiter } from "../limits/rate-limiter.ts";
import { refusedUpload, type UploadResult, type WorkerReply } from "./upload-result.ts";

/** A .ts file in a checkout, and a .js file in the bundle. */
const WORKER_FILE = new URL(`upload-worker${extname(import.meta.url)}`, import.meta.url);

const WORKER_CAPS = { seconds: UPLOAD_LIMITS.readSeconds as number, heapMb: 192 };
export type WorkerCaps = typeof WORKER_CAPS;

/** How Node exits on Windows when its heap is full. Elsewhere it gets SIGABRT. */
const ABORT_CODE = 134;
const SIMPLIFY = "Save its tile layers as CSV or Base64, or draw less.";

/** Reads a process's uploads one at a time, each in a new worker, so that nothing is left of one for the next. */
export class UploadReader {
  readonly #rate: RateLimiter;
  readonly #log: Log;
  readonly #caps: WorkerCaps;
  /** An address has one upload in the queue at most, so that it cannot keep others out. */
  readonly #queuedAddresses = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(perMinute: number, log: Log, caps: Partial<WorkerCaps> = {}) {
    this.#rate = RateLimiter.perMinute(perMinute);
    this.#log = log;
    this.#caps = { ...WORKER_CAPS, ...caps };
  }

  /** Counts an upload against its address's rate, before any of it is sent. */
  admit(address: string): Refusal {
    return this.#rate.take(address) ? null : "many-uploads";
  }

  /** Never rejects. A string is the reason why the upload was not read. */
  async read(packed: Uint8Array, address: string): Promise<UploadResult | NonNullable<Refusal>> {
    if (this.#queuedAddresses.has(address) || this.#queuedAddresses.size >= UPLOAD_LIMITS.queue) return "uploads-busy";
    this.#queuedAddresses.add(address);
    const result = this.#queue.then(() => this.#readInWorker(packed)).catch((error: Error) => this.#failure(error));
    this.#queue = result;
    await result;
    this.#queuedAddresses.delete(address);
    return result;
  }

  /**
   * The worker is a process. A thread that passes its heap cap inside one call, such as `JSON.parse`, aborts the whole
   * server. This settles only when the worker has ended, so that there is never a second one.
   */
  #readInWorker(packed: Uint8Array): Promise<UploadResult> {
    const { seconds, heapMb } = this.#caps;
    return new Promise((resolve, reject) => {
      const execArgv = [`--max-old-space-size=${heapMb}`, "--max-semi-space-size=8"];
      const worker = fork(WORKER_FILE, {
        execArgv,
        env: {},
        serialization: "advanced",
        stdio: ["ignore", "ignore", "ignore", "ipc"],
      });
      let reply: WorkerReply | undefined;
      const end = (last: WorkerReply): void => {
        reply ??= last;
        worker.kill("SIGKILL");
      };
      const late = refusedUpload(`The map took over the limit of ${seconds} s to read. ${SIMPLIFY}`);
      const timer = setTimeout(() => end({ result: late }), seconds * 1000).unref();
      worker.on("message", end).on("error", (error) => end({ error }));
      worker.once("close", (code, signal) => {
        clearTimeout(timer);
        if (reply && "result" in reply) resolve(reply.result);
        else if (signal === "SIGABRT" || code === ABORT_CODE)
          resolve(refusedUpload(`The map took over the limit of ${heapMb} MB of memory to read. ${SIMPLIFY}`));
        else reject(reply?.error ?? new Error(`The worker ended with ${signal ?? code}.`));
      });
      worker.send(packed);
    });
  }

  #failure(error: Error): UploadResult {
    this.#log.error({ err: error }, "an upload could not be read");
    return refusedUpload("The server hit an error while it read the map. Save it from Tiled again.");
  }
}
