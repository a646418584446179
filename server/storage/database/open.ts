import { statSync } from "node:fs";
import { join } from "node:path";
import { ConfigError } from "../../core/config-error.ts";
import { DATABASE_FILE, type Location, labelOf } from "./location.ts";
import { checkSchema } from "./migrate.ts";
import type { Database } from "./tables.ts";

/**
 * Connects without migrating, and loads only the driver that is needed. Throws a `ConfigError` for a database that is
 * damaged, foreign or newer, and the driver's own error for one that can't be reached.
 */
export async function openDatabase(location: Location, access: "read" | "write"): Promise<Database> {
  if (location.kind === "postgres") {
    const db = (await import("./open-postgres.ts")).openPostgres(location.url);
    await checkSchema(db, labelOf(location)).catch(async (error: unknown) => {
      await db.destroy();
      throw error;
    });
    return db;
  }
  const { openFile, openMemory, openFileReadOnly } = await import("./open-libsql.ts");
  if (location.kind === "memory") return openMemory();
  const file = join(location.path, DATABASE_FILE);
  if (access === "write") return openFile(file);
  if (!statSync(file, { throwIfNoEntry: false }))
    throw new ConfigError(`There is no database at ${file}: give --data the server's folder.`);
  return openFileReadOnly(file);
}
