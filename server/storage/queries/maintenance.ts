import { SqliteAdapter, sql } from "kysely";
import { type Database, write } from "../database/tables.ts";
import { expireActions } from "./action-log.ts";
import { deleteReplay, evictReplays, renameInNextReplay } from "./replays.ts";
import { expireReports } from "./reports.ts";
import { expireSanctions } from "./sanctions.ts";
import { WEEK_MS, weekOf } from "./weeks.ts";

const RECENT_DELETION_MS = 10 * 60_000;

export interface Retention {
  replayBytes: number;
  /** Set only for a database in memory, where the limits hold for results and records too. */
  matches: number | null;
}

/** Deletes the oldest match past the limit, and the profiles that played in no other. Returns false if there is none. */
function forgetOldestMatch(db: Database, limit: number): Promise<boolean> {
  return write(db, async (transaction) => {
    const match = await transaction
      .selectFrom("matches")
      .select("id")
      .orderBy("endedAt", "desc")
      .limit(1)
      .offset(limit)
      .executeTakeFirst();
    if (!match) return false;
    await deleteReplay(transaction, match.id);
    await transaction.deleteFrom("matches").where("id", "=", match.id).execute();
    await transaction.deleteFrom("results").where("matchId", "=", match.id).execute();
    await transaction.deleteFrom("records").where("matchId", "=", match.id).execute();
    const active = transaction.selectFrom("results").select("profileId").where("profileId", "is not", null);
    await transaction.deleteFrom("profiles").where("id", "not in", active).execute();
    await transaction.deleteFrom("ratings").where("profileId", "not in", active).execute();
    await transaction.deleteFrom("weeklyWins").where("profileId", "not in", active).execute();
    return true;
  });
}

/** SQLite's write-ahead log keeps old pages, and so a deleted name, until it is emptied. */
async function emptyLogAfterDeletion(db: Database): Promise<void> {
  if (!(db.getExecutor().adapter instanceof SqliteAdapter)) return;
  const recent = db
    .selectFrom("deletions")
    .select("profileId")
    .where("deletedAt", ">", Date.now() - RECENT_DELETION_MS);
  if (await recent.limit(1).executeTakeFirst()) await sql`pragma wal_checkpoint(truncate)`.execute(db);
}

/** Does one short step of the work that no request waits for. Returns true while there may be more. */
export async function maintain(db: Database, { replayBytes, matches }: Retention): Promise<boolean> {
  if (await renameInNextReplay(db)) return true;
  if (await evictReplays(db, replayBytes, matches === null)) return true;
  if (matches !== null && (await forgetOldestMatch(db, matches))) return true;
  await db
    .deleteFrom("deletions")
    .where("deletedAt", "<", Date.now() - WEEK_MS)
    .execute();
  await db.deleteFrom("weeklyWins").where("week", "<", weekOf(Date.now())).execute();
  await expireReports(db);
  await expireSanctions(db);
  await expireActions(db);
  await emptyLogAfterDeletion(db);
  return false;
}
