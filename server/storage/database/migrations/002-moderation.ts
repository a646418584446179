// Released: never edit this file. Add a migration instead.
import { type Kysely, sql } from "kysely";

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of [
    sql`create table reports (
      id text not null primary key, "filedAt" bigint not null, reporter text not null, reported text not null,
      room text not null, "matchId" text not null, reason text not null, chat text not null
    )`,
    sql`create table sanctions (
      id text not null primary key, kind text not null, scope text not null, subject text not null,
      name text not null, reason text not null, "createdAt" bigint not null, "endsAt" bigint
    )`,
    sql`create table actions (id text not null primary key, at bigint not null, text text not null)`,
    sql`create index reports_age on reports ("filedAt", id)`,
    sql`create unique index sanctions_subject on sanctions (subject, scope, kind)`,
    sql`create index actions_age on actions (at, id)`,
    sql`insert into counters (name, value) values ('sanctionChanges', 0)`,
  ]) {
    await statement.execute(db);
  }
}

export async function down(db: Kysely<unknown>): Promise<void> {
  for (const table of ["reports", "sanctions", "actions"]) await db.schema.dropTable(table).execute();
  await sql`delete from counters where name = 'sanctionChanges'`.execute(db);
}
