import { parentPort } from "node:worker_threads";

/** A call to a function that a module exports. Plain data, so that it can be posted to a worker thread. */
export interface Trial {
  moduleUrl: string;
  name: string;
  args: unknown[];
}

parentPort?.on("message", async ({ moduleUrl, name, args }: Trial) => {
  parentPort?.postMessage((await import(moduleUrl))[name](...args));
});
