// Released: never edit this file. Add a migration instead.
import { type ColumnDataType, type CreateTableBuilder, type Kysely, PostgresAdapter, sql } from "kysely";

type Columns = Record<string, ColumnDataType | { nullable: ColumnDataType }>;

export async function up(db: Kysely<unknown>): Promise<void> {
  async function table(name: string, key: string[], columns: Columns): Promise<void> {
    let builder: CreateTableBuilder<string, string> = db.schema.createTable(name);
    for (const [column, type] of Object.entries(columns)) {
      builder =
        typeof type === "string"
          ? builder.addColumn(column, type, (definition) => definition.notNull())
          : builder.addColumn(column, type.nullable);
    }
    await builder.addPrimaryKeyConstraint(`${name}_key`, key).execute();
  }
  const category = { mode: "text", map: "text", difficulty: "text", teamSize: "integer" } as const;

  await table("matches", ["id"], {
    ...{ id: "text", revision: "integer", ...category, endedAt: "bigint", seconds: "integer" },
    ...{ listed: "integer", record: { nullable: "integer" } },
  });
  await table("results", ["matchId", "ship"], {
    ...{ matchId: "text", ship: "integer", profileId: { nullable: "text" }, name: "text", bot: "integer" },
    ...{ rank: "integer", kills: "integer", deaths: "integer", won: "integer", left: "integer", seconds: "integer" },
    ...{ parts: "text", rating: { nullable: "integer" }, mode: "text", endedAt: "bigint" },
    record: { nullable: "integer" },
  });
  await table("profiles", ["id"], {
    ...{ id: "text", name: "text", matches: "integer", wins: "integer", kills: "integer", deaths: "integer" },
    ...{ seconds: "bigint", parts: "text" },
  });
  await table("ratings", ["profileId", "mode"], {
    ...{ profileId: "text", mode: "text", mu: "double precision", sigma: "double precision", rating: "integer" },
  });
  await table("weeklyWins", ["profileId", "mode", "week"], {
    ...{ profileId: "text", mode: "text", week: "integer", wins: "integer" },
  });
  await table("records", ["matchId"], {
    ...{ matchId: "text", ...category, value: "integer", seconds: "integer", endedAt: "bigint", onBoard: "integer" },
  });
  const bytes = db.getExecutor().adapter instanceof PostgresAdapter ? "bytea" : "blob";
  await table("replays", ["matchId"], { matchId: "text", endedAt: "bigint", size: "integer", bytes });
  await table("pendingRenames", ["matchId", "ship"], { matchId: "text", ship: "integer" });
  await table("deletions", ["profileId"], { profileId: "text", deletedAt: "bigint" });
  await table("counters", ["name"], { name: "text", value: "bigint" });

  for (const statement of [
    sql`create index matches_listed on matches (listed, "endedAt", id)`,
    sql`create index results_recent on results ("profileId", "endedAt") where "profileId" is not null`,
    sql`create index results_rated on results ("profileId", mode, "endedAt") where rating is not null`,
    sql`create index results_best on results ("profileId", mode, record) where record is not null`,
    sql`create index ratings_board on ratings (mode, rating desc, "profileId")`,
    sql`create index wins_board on "weeklyWins" (week, mode, wins desc, "profileId")`,
    sql`create index records_category on records (mode, map, difficulty, "teamSize", value desc, seconds, "endedAt")`,
    sql`create index records_board on records ("onBoard", mode, value desc, seconds, "endedAt")`,
    sql`create index replays_age on replays ("endedAt", "matchId", size)`,
    sql`insert into counters (name, value) values ('replayBytes', 0)`,
  ]) {
    await statement.execute(db);
  }
}
