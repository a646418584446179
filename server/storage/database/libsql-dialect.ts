import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
  type TransactionSettings,
} from "kysely";
import type Libsql from "libsql";

class LibsqlDriver extends SqliteDriver {
  /** A writer takes the lock at once. One that has already read fails instead of waiting for another process. */
  override async beginTransaction(connection: DatabaseConnection, settings?: TransactionSettings): Promise<void> {
    await connection.executeQuery(
      CompiledQuery.raw(settings?.accessMode === "read only" ? "begin" : "begin immediate"),
    );
  }

  /** SQLite has already rolled back after a full disk, and a second error would hide the first. */
  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    await super.rollbackTransaction(connection).catch(() => {});
  }
}

class LibsqlAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** Kysely's SQLite dialect, for a file that several processes may share. */
export function libsqlDialect(connection: Libsql.Database): Dialect {
  const config = { database: connection as unknown as SqliteDatabase };
  return Object.assign(new SqliteDialect(config), {
    createDriver: () => new LibsqlDriver(config),
    createAdapter: () => new LibsqlAdapter(),
  });
}
