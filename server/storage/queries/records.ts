import { RECORD_BOARD_SIZE, type RecordCategory } from "../../../shared/protocol/results/api.ts";
import { type Database, type Tables, write } from "../database/tables.ts";

/** Marks a category's best runs as being on its board, which also keeps their replays. */
export async function refreshBoard(
  db: Database,
  mode: string,
  { map, difficulty, teamSize }: RecordCategory,
): Promise<void> {
  const category = { mode, map, difficulty, teamSize };
  const best = db
    .selectFrom("records")
    .select("matchId")
    .where((where) => where.and(category))
    .orderBy("value", "desc")
    .orderBy("seconds")
    .orderBy("endedAt")
    .limit(RECORD_BOARD_SIZE);
  await db
    .updateTable("records")
    .set({ onBoard: 0 })
    .where((where) => where.and({ ...category, onBoard: 1 }))
    .execute();
  await db.updateTable("records").set({ onBoard: 1 }).where("matchId", "in", best).execute();
}

/** Enters a run for its category's board, in place of an earlier revision of it. */
export async function enterRecord(db: Database, match: Tables["matches"]): Promise<void> {
  const { id: matchId, mode, map, difficulty, teamSize, record, seconds, endedAt } = match;
  if (!record) return;
  const earlier = await db.deleteFrom("records").where("matchId", "=", matchId).returningAll().executeTakeFirst();
  await db
    .insertInto("records")
    .values({ matchId, mode, map, difficulty, teamSize, value: record, seconds, endedAt, onBoard: 0 })
    .execute();
  if (earlier) await refreshBoard(db, mode, earlier);
  await refreshBoard(db, mode, match);
}

/** Makes a private run public, if the profile played in it. Returns whether it reached the board, or null if refused. */
export function postRun(db: Database, id: string, profileId: string): Promise<{ onBoard: boolean } | null> {
  return write(db, async (transaction) => {
    const match = await transaction
      .selectFrom("matches")
      .innerJoin("results", "results.matchId", "matches.id")
      .selectAll("matches")
      .where("matches.id", "=", id)
      .where("results.profileId", "=", profileId)
      .where("results.record", "is not", null)
      .executeTakeFirst();
    if (!match?.record) return null;
    await transaction.updateTable("matches").set({ listed: 1 }).where("id", "=", id).execute();
    await enterRecord(transaction, match);
    const entry = await transaction
      .selectFrom("records")
      .select("onBoard")
      .where("matchId", "=", id)
      .executeTakeFirst();
    return { onBoard: entry?.onBoard === 1 };
  });
}
