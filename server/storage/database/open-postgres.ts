import { Kysely, PostgresDialect, type PostgresPoolClient } from "kysely";
import pg from "pg";
import type { Database } from "./tables.ts";

const POOL_SIZE = 4;
const CONNECT_TIMEOUT_MS = 4000;
const QUERY_TIMEOUT_MS = 30_000;

/** A connection that had an error is closed, not reused: after a timeout it may still be inside a transaction. */
function discardAfterError(client: pg.PoolClient): PostgresPoolClient {
  let failure: unknown;
  async function query(text: string, parameters: unknown[]): Promise<unknown> {
    if (failure) throw failure;
    return client.query(text, parameters).catch((error: unknown) => {
      failure = error;
      throw error;
    });
  }
  return { query, release: () => client.release(Boolean(failure)) } as PostgresPoolClient;
}

export function openPostgres(url: string): Database {
  // Every bigint here is a time or a count, and fits a number.
  pg.types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    max: POOL_SIZE,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    // A frozen process must not hold the write lock for ever.
    idle_in_transaction_session_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
  });
  // A broken connection also fails its query, which is where it is handled.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  const connect = async (): Promise<PostgresPoolClient> => discardAfterError(await pool.connect());
  return new Kysely({ dialect: new PostgresDialect({ pool: { connect, end: () => pool.end() } }) });
}
