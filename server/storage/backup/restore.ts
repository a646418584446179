import { sql } from "kysely";
import { ConfigError } from "../../core/config-error.ts";
import { describeError } from "../database/location.ts";
import { isKnownMigration, migrate, tableNames } from "../database/migrate.ts";
import { type Database, write } from "../database/tables.ts";
import { BACKUP_VERSION, BATCH, END, type Progress, readHeader, readLines, TABLE_NAMES } from "./format.ts";

export interface Backup {
  file: string;
  migration: string;
  rows: number;
}

/** Checks a file's header, before any database is opened or created. */
export async function openBackup(file: string): Promise<Backup> {
  const header = await readHeader(file);
  if (!header) throw new ConfigError(`${file} cannot be read as an Emberdeep backup.`);
  if (header.version > BACKUP_VERSION || !isKnownMigration(header.migration))
    throw new ConfigError(`${file} is from a newer release: update Emberdeep to restore it.`);
  return { file, migration: header.migration, rows: header.rows };
}

async function refuseIfUsed(db: Database, label: string): Promise<void> {
  const present = await tableNames(db);
  for (const table of TABLE_NAMES.filter((name) => name !== "counters" && present.includes(name))) {
    const { rows } = await sql`select 1 from ${sql.table(table)} limit 1`.execute(db);
    if (rows.length > 0)
      throw new ConfigError(`${label} already holds data, and was left untouched: restore into an empty database.`);
  }
}

async function insertRows(db: Database, { file, rows: total }: Backup, progress: Progress): Promise<void> {
  let [lines, done, ended] = [0, 0, false];
  for await (const line of readLines(file)) {
    ended = END.safeParse(line).success;
    if (++lines === 1 || ended) continue;
    const batch = BATCH.safeParse(line);
    if (!batch.success) throw new Error(`line ${lines} is damaged`);
    const { table, columns, rows } = batch.data;
    const names = sql.join(columns.map((column) => sql.id(column)));
    const values = sql.join(rows.map((row) => sql`(${sql.join(row)})`));
    await sql`insert into ${sql.table(table)} (${names}) values ${values}`.execute(db);
    done += rows.length;
    progress(done, total);
  }
  if (!ended || done !== total) throw new Error("it is cut short");
}

/** Loads a backup into an empty database, all or nothing, and then migrates it to this release. */
export async function restore(db: Database, label: string, backup: Backup, progress: Progress): Promise<void> {
  await refuseIfUsed(db, label);
  try {
    await migrate(db, backup.migration);
    await write(db, async (transaction) => {
      // Again, now that no server can write.
      await refuseIfUsed(transaction, label);
      await transaction.deleteFrom("counters").execute();
      await insertRows(transaction, backup, progress);
    });
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    throw new ConfigError(`${backup.file} could not be restored (${describeError(error)}), so no data was added.`);
  }
  await migrate(db);
}
