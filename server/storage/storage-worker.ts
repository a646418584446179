// The thread that holds the database, so that no query or large row delays a tick.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { ConfigError } from "../core/config-error.ts";
import { describeError } from "./database/location.ts";
import { migrate } from "./database/migrate.ts";
import { openDatabase } from "./database/open.ts";
import type { Database } from "./database/tables.ts";
import { QUERIES } from "./queries/queries.ts";
import type { WorkerReply, WorkerRequest } from "./worker-messages.ts";

const port = parentPort as MessagePort;
let opening: Promise<Database> | undefined;

async function open(): Promise<Database> {
  const db = await openDatabase(workerData, "write");
  await migrate(db);
  return db;
}

async function run({ name, args }: WorkerRequest): Promise<unknown> {
  opening ??= open().catch((error: unknown) => {
    opening = undefined;
    throw error;
  });
  const db = await opening;
  if (name === "open") return;
  if (name === "close") return db.destroy();
  return (QUERIES[name] as (db: Database, ...args: unknown[]) => Promise<unknown>)(db, ...args);
}

port.on("message", async (request: WorkerRequest) => {
  const { id } = request;
  try {
    const result = await run(request);
    // A replay is moved, not copied.
    port.postMessage(
      { id, result } satisfies WorkerReply,
      result instanceof Uint8Array ? [result.buffer as ArrayBuffer] : [],
    );
  } catch (error) {
    port.postMessage({
      id,
      error: describeError(error),
      isConfigError: error instanceof ConfigError,
    } satisfies WorkerReply);
  }
});
