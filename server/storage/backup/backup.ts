import { createWriteStream } from "node:fs";
import { open, rename, rm, stat } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { constants, createGzip } from "node:zlib";
import { sql } from "kysely";
import { ConfigError } from "../../core/config-error.ts";
import { describeError } from "../database/location.ts";
import { checkSchema, tableNames } from "../database/migrate.ts";
import { type Database, PRIMARY_KEYS, type Tables } from "../database/tables.ts";
import { BACKUP_FORMAT, BACKUP_VERSION, encodeValue, type Progress, readHeader, TABLE_NAMES } from "./format.ts";

const BATCH_ROWS = 500;

type Row = Record<string, unknown>;

async function* batchesOf(db: Database, table: keyof Tables): AsyncGenerator<[Row, ...Row[]]> {
  const key = sql.join(PRIMARY_KEYS[table].map((column) => sql.ref(column)));
  const size = table === "replays" ? 1 : BATCH_ROWS;
  for (let after = sql``; ; ) {
    const { rows } = await sql<Row>`select * from ${sql.table(table)} ${after} order by ${key} limit ${size}`.execute(
      db,
    );
    const last = rows.at(-1);
    if (!last) return;
    yield rows as [Row, ...Row[]];
    after = sql`where (${key}) > (${sql.join(PRIMARY_KEYS[table].map((column) => last[column]))})`;
  }
}

async function* linesOf(db: Database, label: string, progress: Progress): AsyncGenerator<string> {
  const migration = await checkSchema(db, label);
  if (!migration) throw new ConfigError(`${label} is empty, so there is nothing to back up.`);
  // A database that an older release made may lack some tables.
  const tables = (await tableNames(db)).filter((name): name is keyof Tables =>
    TABLE_NAMES.includes(name as keyof Tables),
  );
  let total = 0;
  for (const table of tables) {
    const counted = await sql<{ count: number }>`select count(*) as count from ${sql.table(table)}`.execute(db);
    total += counted.rows[0]?.count ?? 0;
  }
  yield `${JSON.stringify({ format: BACKUP_FORMAT, version: BACKUP_VERSION, migration, rows: total })}\n`;
  let done = 0;
  for (const table of tables) {
    for await (const batch of batchesOf(db, table)) {
      const rows = batch.map((row) => Object.values(row).map(encodeValue));
      yield `${JSON.stringify({ table, columns: Object.keys(batch[0]), rows })}\n`;
      done += rows.length;
      progress(done, total);
    }
  }
  yield `${JSON.stringify({ end: true })}\n`;
}

/** Copies one consistent state of the database, while servers go on writing. The file appears only when it is whole. */
export async function backUp(db: Database, label: string, file: string, progress: Progress): Promise<void> {
  const existing = await stat(file).catch(() => null);
  if (existing && !(existing.isFile() && (existing.size === 0 || (await readHeader(file)))))
    throw new ConfigError(`${file} exists and is not a backup, so it was left untouched: choose another name.`);
  const partial = `${file}.${process.pid}.partial`;
  try {
    const snapshot = db.transaction().setAccessMode("read only").setIsolationLevel("repeatable read");
    await snapshot.execute((transaction) =>
      pipeline(
        linesOf(transaction, label, progress),
        createGzip({ level: constants.Z_BEST_SPEED }),
        createWriteStream(partial, { mode: 0o600 }),
      ),
    );
    const written = await open(partial, "r+");
    await written.sync().finally(() => written.close());
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw error instanceof ConfigError ? error : new ConfigError(`${file} was not written (${describeError(error)}).`);
  }
}
