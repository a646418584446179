import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { Kysely, sql } from "kysely";
import Libsql from "libsql";
import { ConfigError } from "../../core/config-error.ts";
import { libsqlDialect } from "./libsql-dialect.ts";
import { checkSchema } from "./migrate.ts";
import type { Database } from "./tables.ts";

/** How long a writer waits for another process's transaction. */
const BUSY_TIMEOUT_MS = 5000;
const BUSY_RETRY_MS = 20;
const SETTINGS = `
  pragma auto_vacuum = full; -- Deleting replays shrinks the file.
  pragma journal_mode = wal; -- A backup reads while a server writes.
  pragma journal_size_limit = 16777216;
  pragma synchronous = full; -- A commit survives a power cut.
  pragma secure_delete = on; -- Deleted names are overwritten.
  pragma temp_store = memory; -- There may be no folder for temporary files.
`;

function codeOf(error: unknown): string {
  return String((error as { code?: string }).code);
}

function connect(address: string): Libsql.Database {
  const connection = new Libsql(address);
  connection.exec(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`);
  return connection;
}

/** Node's `recursive` option never returns for a path under /proc. */
function createFolder(path: string): void {
  if (existsSync(path)) return;
  if (dirname(path) !== path) createFolder(dirname(path));
  try {
    mkdirSync(path, 0o700);
  } catch (error) {
    // Another process may have just made it.
    if (codeOf(error) !== "EEXIST") throw error;
  }
}

export function openMemory(): Database {
  return new Kysely({ dialect: libsqlDialect(connect(":memory:")) });
}

/** Opens the file for reading only, and throws a `ConfigError` if it is damaged, foreign or newer. */
export async function openFileReadOnly(file: string): Promise<Database> {
  const db: Database = new Kysely({ dialect: libsqlDialect(connect(`${pathToFileURL(file)}?mode=ro`)) });
  const damaged = new ConfigError(`${file} is damaged, and was left untouched: move it away, and restore a backup.`);
  try {
    const { rows } = await sql<{ quick_check: string }>`pragma quick_check(1)`.execute(db);
    if (rows[0]?.quick_check !== "ok") throw damaged;
    await checkSchema(db, file);
    return db;
  } catch (error) {
    await db.destroy();
    throw /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error)) ? damaged : error;
  }
}

/** Creates the file if there is none. Nothing is written to one that fails the checks. */
export async function openFile(file: string): Promise<Database> {
  createFolder(dirname(file));
  accessSync(dirname(file), constants.W_OK);
  if (existsSync(file)) {
    accessSync(file, constants.R_OK | constants.W_OK);
    await (await openFileReadOnly(file)).destroy();
  }
  const connection = connect(pathToFileURL(file).href);
  // SQLite ignores the busy timeout when two processes switch a new file to WAL together.
  for (let waitedMs = 0; ; waitedMs += BUSY_RETRY_MS) {
    try {
      connection.exec(SETTINGS);
      return new Kysely({ dialect: libsqlDialect(connection) });
    } catch (error) {
      if (!codeOf(error).startsWith("SQLITE_BUSY") || waitedMs > BUSY_TIMEOUT_MS) throw error;
      await sleep(BUSY_RETRY_MS);
    }
  }
}
