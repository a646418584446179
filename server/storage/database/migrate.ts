import { type Migration, Migrator, sql } from "kysely";
import { ConfigError } from "../../core/config-error.ts";
import { up as createResults } from "./migrations/001-results.ts";
import { up as createModeration, down as dropModeration } from "./migrations/002-moderation.ts";
import type { Database } from "./tables.ts";

/** In order. Each after the first needs a `down`, which `restore` uses to load an older backup. */
const MIGRATIONS: Record<string, Migration> = {
  "001-results": { up: createResults },
  "002-moderation": { up: createModeration, down: dropModeration },
};

export function isKnownMigration(name: string): boolean {
  return Object.hasOwn(MIGRATIONS, name);
}

export async function tableNames(db: Database): Promise<string[]> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  const schema = tables.some((table) => table.schema)
    ? (await sql<{ name: string }>`select current_schema() as name`.execute(db)).rows[0]?.name
    : undefined;
  return tables.filter((table) => table.schema === schema && !table.isView).map(({ name }) => name);
}

/** The last migration that was run, or null. It only reads, and throws if this release must not change the database. */
export async function checkSchema(db: Database, label: string): Promise<string | null> {
  const tables = await tableNames(db);
  const { rows } = tables.includes("kysely_migration")
    ? await sql<{ name: string }>`select name from kysely_migration order by name`.execute(db)
    : { rows: [] };
  const [first] = rows;
  if (first ? !isKnownMigration(first.name) : tables.some((name) => !name.startsWith("kysely_")))
    throw new ConfigError(`${label} holds another program's data, and was left untouched: use an empty database.`);
  if (!rows.every(({ name }) => isKnownMigration(name)))
    throw new ConfigError(`${label} is from a newer release, and was left untouched: update Emberdeep.`);
  return rows.at(-1)?.name ?? null;
}

/** Runs in one transaction, and is safe while another process does the same. */
export async function migrate(db: Database, target?: string): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error } = await (target ? migrator.migrateTo(target) : migrator.migrateToLatest());
  if (error) throw error;
}
