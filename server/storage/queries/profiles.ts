import type { Profile, ProfileMatch } from "../../../shared/protocol/results/api.ts";
import { type Database, type Tables, write } from "../database/tables.ts";
import { MAX_BOARD_ENTRIES } from "./boards.ts";
import { renameProfile } from "./renames.ts";
import { DELETED_NAME } from "./replays.ts";

const RECENT_MATCHES = 20;
const RATING_HISTORY = 100;
const FAVOURITE_PARTS = 5;

/** One entry for each match: the profile's best ship, if it had several. */
async function describeMatches(db: Database, results: Tables["results"][]): Promise<ProfileMatch[]> {
  if (results.length === 0) return [];
  const matches = await db
    .selectFrom("matches")
    .leftJoin("replays", "replays.matchId", "matches.id")
    .selectAll("matches")
    .select("replays.matchId as replay")
    .where(
      "matches.id",
      "in",
      results.map(({ matchId }) => matchId),
    )
    .orderBy("matches.endedAt", "desc")
    .execute();
  const bestFirst = results.toSorted((a, b) => a.rank - b.rank);
  return matches.map(({ id, mode, map, difficulty, endedAt, listed, replay }) => {
    const { rank, kills, deaths, won, left, record } = bestFirst.find(
      ({ matchId }) => matchId === id,
    ) as Tables["results"];
    return {
      ...{ id, mode, map, difficulty, endedAt: new Date(endedAt).toISOString(), rank, kills, deaths, record },
      ...{ won: won === 1, left: left === 1, hasReplay: replay !== null },
      canPost: !listed && Boolean(record),
    };
  });
}

async function describeRating(
  db: Database,
  { profileId, mode, rating }: Tables["ratings"],
): Promise<Profile["ratings"][number]> {
  const above = db.selectFrom("ratings").select("rating").where("mode", "=", mode).where("rating", ">", rating);
  // Counting stops at the end of the board, so a low rating is as quick to rank as a high one.
  const { better } = await db
    .selectFrom(above.limit(MAX_BOARD_ENTRIES).as("above"))
    .select(({ fn }) => fn.countAll<number>().as("better"))
    .executeTakeFirstOrThrow();
  const newestFirst = await db
    .selectFrom("results")
    .select(["endedAt", "rating"])
    .distinct()
    .where("profileId", "=", profileId)
    .where("mode", "=", mode)
    .where("rating", "is not", null)
    .$narrowType<{ rating: number }>()
    .orderBy("endedAt", "desc")
    .limit(RATING_HISTORY)
    .execute();
  const history = newestFirst.reverse().map((row) => ({ ...row, endedAt: new Date(row.endedAt).toISOString() }));
  return { mode, rank: better < MAX_BOARD_ENTRIES ? better + 1 : null, history };
}

/** Null for a profile that has no stored match. `recordModes` are the modes to find a best run in. */
export async function readProfile(db: Database, id: string, recordModes: readonly string[]): Promise<Profile | null> {
  const profile = await db.selectFrom("profiles").selectAll().where("id", "=", id).executeTakeFirst();
  if (!profile) return null;
  const { name, matches, wins, kills, deaths, seconds } = profile;
  const own = db.selectFrom("results").selectAll().where("profileId", "=", id);
  const best = await Promise.all(
    recordModes.map((mode) =>
      own.where("mode", "=", mode).where("record", ">", 0).orderBy("record", "desc").limit(1).execute(),
    ),
  );
  const ratings = await db.selectFrom("ratings").selectAll().where("profileId", "=", id).orderBy("mode").execute();
  return {
    name,
    totals: { matches, wins, kills, deaths, seconds },
    favouriteParts: Object.entries<number>(JSON.parse(profile.parts))
      .map(([part, count]) => ({ part, matches: count }))
      .filter((entry) => entry.matches > 0)
      .sort((a, b) => b.matches - a.matches)
      .slice(0, FAVOURITE_PARTS),
    ratings: await Promise.all(ratings.map((rating) => describeRating(db, rating))),
    bestRuns: await describeMatches(db, best.flat()),
    recent: await describeMatches(db, await own.orderBy("endedAt", "desc").limit(RECENT_MATCHES).execute()),
  };
}

/** Its results stay, without its name. Replays are served without it at once, and `maintain` rewrites them. */
export function deleteProfile(db: Database, profileId: string): Promise<void> {
  return write(db, async (transaction) => {
    const deletedAt = Date.now();
    await transaction
      .insertInto("deletions")
      .values({ profileId, deletedAt })
      .onConflict((conflict) => conflict.column("profileId").doUpdateSet({ deletedAt }))
      .execute();
    await renameProfile(transaction, profileId, DELETED_NAME);
    await transaction
      .updateTable("results")
      .set({ profileId: null, rating: null })
      .where("profileId", "=", profileId)
      .execute();
    await transaction.deleteFrom("ratings").where("profileId", "=", profileId).execute();
    await transaction.deleteFrom("weeklyWins").where("profileId", "=", profileId).execute();
    await transaction.deleteFrom("profiles").where("id", "=", profileId).execute();
  });
}
