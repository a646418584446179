import type { Log } from "../core/log.ts";
import { withTimeout } from "../core/timeout.ts";
import { describeError, type Location } from "./database/location.ts";
import { DatabaseThread } from "./database-thread.ts";
import type { FinishedMatch } from "./queries/finished-match.ts";
import type { Retention } from "./queries/maintenance.ts";
import type { QueryArguments, QueryName, QueryResult } from "./queries/queries.ts";
import { SaveQueue } from "./save-queue.ts";

const MAX_UNANSWERED = 128;
const QUERY_TIMEOUT_MS = 5000;
/** How long a server that is stopping waits for the last matches to be saved. */
const FLUSH_TIMEOUT_MS = 5000;
const MEGABYTE = 1_000_000;
const IN_MEMORY = { matches: 1000, replayBytes: 32 * MEGABYTE };

/** The database is away, too slow or too busy to answer. */
export class StorageUnavailable extends Error {}

/** The server's access to its database, which is in another thread. */
export class Storage {
  /** Whether what is saved outlives the process. */
  readonly isDurable: boolean;
  readonly #thread: DatabaseThread;
  readonly #queue: SaveQueue;
  readonly #retention: Retention;
  readonly #log: Log;
  /** Includes matches that are not in the queue yet, because their replays are still being compressed. */
  readonly #saving = new Set<Promise<unknown>>();
  #maintaining = Promise.resolve();

  constructor(location: Location, replayMegabytes: number, log: Log) {
    const replayBytes = replayMegabytes * MEGABYTE;
    this.isDurable = location.kind !== "memory";
    this.#retention = this.isDurable
      ? { replayBytes, matches: null }
      : { ...IN_MEMORY, replayBytes: Math.min(replayBytes, IN_MEMORY.replayBytes) };
    this.#log = log;
    this.#thread = new DatabaseThread(location);
    this.#queue = new SaveQueue(async (match) => {
      await this.#thread.request("saveMatch", [match]);
      void this.maintain();
    }, log);
  }

  /** The number of finished matches that are not stored yet. */
  get unsaved(): number {
    return this.#queue.length;
  }

  /** Opens and migrates the database now, instead of at the first query. */
  async open(): Promise<void> {
    await this.#thread.request("open");
    void this.maintain();
  }

  /** Runs one of `QUERIES`. Throws `StorageUnavailable` if it fails or is slow; a write may then still happen. */
  async query<Name extends QueryName>(name: Name, ...args: QueryArguments<Name>): Promise<QueryResult<Name>> {
    if (this.#thread.unanswered >= MAX_UNANSWERED) throw new StorageUnavailable("Too many queries are waiting.");
    try {
      return (await withTimeout(this.#thread.request(name, args), QUERY_TIMEOUT_MS)) as QueryResult<Name>;
    } catch (error) {
      this.#log.info({ query: name, reason: describeError(error) }, "a query failed");
      throw new StorageUnavailable(describeError(error));
    }
  }

  /** Resolves to true once the match is committed, however long the database is away, or to false if it was dropped. */
  save(match: Promise<FinishedMatch>): Promise<boolean> {
    const saving = match.then((ready) => this.#queue.add(ready));
    this.#saving.add(saving);
    return saving.finally(() => this.#saving.delete(saving));
  }

  /** Removes deleted names from replays and enforces the limits, in short steps. The next call finishes a failed run. */
  maintain(): Promise<void> {
    this.#maintaining = this.#maintaining
      .then(async () => {
        while (await this.#thread.request("maintain", [this.#retention]));
      })
      .catch((error: unknown) => this.#log.info({ reason: describeError(error) }, "maintenance was put off"));
    return this.#maintaining;
  }

  async close(): Promise<void> {
    const flush = async (): Promise<void> => {
      await Promise.allSettled(this.#saving);
      await this.#maintaining;
      if (this.#thread.isRunning) await this.#thread.request("close");
    };
    // The queue reports what is lost if this fails.
    await withTimeout(flush(), FLUSH_TIMEOUT_MS).catch(() => {});
    this.#queue.stop();
    await this.#thread.stop();
  }
}
