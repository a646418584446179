// An operator's searches and changes among stored profiles, records and replays. A change returns false if it found nothing.
import { sql } from "kysely";
import { quoted } from "../../../shared/protocol/admin/action-text.ts";
import type { StoredProfile } from "../../../shared/protocol/admin/api.ts";
import { PAGE_SIZE } from "../../../shared/protocol/admin/limits.ts";
import { type Database, write } from "../database/tables.ts";
import { logAction } from "./action-log.ts";
import { refreshBoard } from "./records.ts";
import { deleteReplay } from "./replays.ts";

/** By the latest name, or by a name on a record board. With no text, the profiles that have played the most. */
export function findProfiles(db: Database, text: string): Promise<StoredProfile[]> {
  const pattern = `%${text.replace(/[!%_]/g, "!$&")}%`;
  const nameMatches = sql<boolean>`lower(name) like lower(${pattern}) escape '!'`;
  const onBoard = db.selectFrom("records").select("matchId").where("onBoard", "=", 1);
  const recordHolders = db.selectFrom("results").select("profileId").where("matchId", "in", onBoard).where(nameMatches);
  return db
    .selectFrom("profiles")
    .select(["id", "name", "matches"])
    .where(({ eb, or }) => or([nameMatches, eb("id", "in", recordHolders)]))
    .orderBy(sql`lower(name) = lower(${text})`, "desc")
    .orderBy("matches", "desc")
    .orderBy("id")
    .limit(PAGE_SIZE)
    .execute();
}

/** Takes runs off the record boards, and clears their records so that they can't be posted again. */
async function strikeRuns(db: Database, by: { profileId: string } | { matchId: string }): Promise<void> {
  const runs = db
    .selectFrom("results")
    .select("matchId")
    .where((where) => where.and(by))
    .where("record", "is not", null);
  const struck = await db.deleteFrom("records").where("matchId", "in", runs).returningAll().execute();
  await db.updateTable("matches").set({ record: null }).where("id", "in", runs).execute();
  await db.updateTable("results").set({ record: null }).where("matchId", "in", runs).execute();
  for (const record of struck) if (record.onBoard) await refreshBoard(db, record.mode, record);
}

export function strikeProfile(db: Database, profileId: string): Promise<boolean> {
  return write(db, async (transaction) => {
    const profile = await transaction
      .selectFrom("profiles")
      .select("name")
      .where("id", "=", profileId)
      .executeTakeFirst();
    if (!profile) return false;
    await transaction.deleteFrom("ratings").where("profileId", "=", profileId).execute();
    await transaction.deleteFrom("weeklyWins").where("profileId", "=", profileId).execute();
    await strikeRuns(transaction, { profileId });
    await logAction(transaction, `Struck ${quoted(profile.name)} (profile ${profileId.slice(0, 8)}) from the boards`);
    return true;
  });
}

/** Also takes the match out of the public list. */
export function strikeMatch(db: Database, matchId: string): Promise<boolean> {
  return write(db, async (transaction) => {
    const match = await transaction
      .updateTable("matches")
      .set({ listed: 0 })
      .where("id", "=", matchId)
      .returning("id")
      .executeTakeFirst();
    if (!match) return false;
    await strikeRuns(transaction, { matchId });
    await logAction(transaction, `Struck the match ${matchId} from the boards`);
    return true;
  });
}

export function removeReplay(db: Database, matchId: string): Promise<boolean> {
  return write(db, async (transaction) => {
    if (!(await transaction.selectFrom("replays").select("size").where("matchId", "=", matchId).executeTakeFirst()))
      return false;
    await deleteReplay(transaction, matchId);
    await logAction(transaction, `Deleted the replay of the match ${matchId}`);
    return true;
  });
}
