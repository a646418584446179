import { type Database, type Tables, write } from "../database/tables.ts";
import type { FinishedMatch, ShipResult } from "./finished-match.ts";
import { updateRatings } from "./ratings.ts";
import { enterRecord } from "./records.ts";
import { withForcedNames, withoutDeleted } from "./renames.ts";
import { putReplay } from "./replays.ts";
import { addToTotals } from "./totals.ts";
import { weekOf } from "./weeks.ts";

/** A run counts for a player who left this shortly before its end, as all do when they give up together. */
const RECORD_GRACE_SECONDS = 60;

async function addWeeklyWins(db: Database, { mode, endedAt }: FinishedMatch, players: ShipResult[]): Promise<void> {
  const winners = new Set(players.flatMap(({ profileId, won }) => (won && profileId) || []));
  if (winners.size === 0) return;
  await db
    .insertInto("weeklyWins")
    .values([...winners].map((profileId) => ({ profileId, mode, week: weekOf(endedAt), wins: 1 })))
    .onConflict((conflict) =>
      conflict
        .columns(["profileId", "mode", "week"])
        .doUpdateSet((expression) => ({ wins: expression("weeklyWins.wins", "+", 1) })),
    )
    .execute();
}

function resultRow(match: Tables["matches"], player: ShipResult, rating: number | null): Tables["results"] {
  const { ship, profileId, name, rank, kills, deaths } = player;
  const sawTheEnd = match.seconds - player.leftAt <= RECORD_GRACE_SECONDS;
  return {
    ...{ matchId: match.id, mode: match.mode, endedAt: match.endedAt, record: sawTheEnd ? match.record : null },
    ...{ ship, profileId, name, rank, kills, deaths, rating },
    ...{ bot: Number(player.bot), won: Number(player.won), left: Number(player.left) },
    seconds: Math.round(player.leftAt - player.joinedAt),
    parts: JSON.stringify(player.parts),
  };
}

/** Stores a match and all that follows from it in one transaction. Doing it again changes nothing, so it can be retried. */
export function saveMatch(db: Database, match: FinishedMatch): Promise<void> {
  const { id, revision, mode, map, difficulty, teamSize, endedAt, seconds, isPublic, replay } = match;
  return write(db, async (transaction) => {
    const earlier = await transaction.selectFrom("matches").selectAll().where("id", "=", id).executeTakeFirst();
    if (earlier && earlier.revision >= revision) return;
    const replaced = await transaction.deleteFrom("results").where("matchId", "=", id).returningAll().execute();
    await addToTotals(transaction, replaced, -1);

    // Since the earlier revision, a player may have posted the run, or an operator may have struck it.
    const listed = earlier?.listed ?? Number(isPublic && !match.abandoned);
    const record = earlier?.record === null ? null : match.record;
    const row = { id, revision, mode, map, difficulty, teamSize, endedAt, seconds, record, listed };
    await transaction
      .insertInto("matches")
      .values(row)
      .onConflict((conflict) => conflict.column("id").doUpdateSet(row))
      .execute();

    const players = await withForcedNames(transaction, id, await withoutDeleted(transaction, match));
    const counts = isPublic && !earlier;
    const ratings = counts && record === null ? await updateRatings(transaction, mode, players) : null;
    const results = players.map((player) => resultRow(row, player, ratings?.get(player.profileId ?? "") ?? null));
    await transaction.insertInto("results").values(results).execute();
    await addToTotals(transaction, results, 1);
    if (counts) await addWeeklyWins(transaction, match, players);
    if (listed) await enterRecord(transaction, row);
    if (replay) await putReplay(transaction, id, endedAt, replay);
  });
}
