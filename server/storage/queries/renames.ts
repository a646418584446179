import type { Database } from "../database/tables.ts";
import type { FinishedMatch, ShipResult } from "./finished-match.ts";
import { DELETED_NAME } from "./replays.ts";

/** Changes a profile's name on the boards and in its results. Replays are served with it at once, and `maintain` rewrites them. */
export async function renameProfile(db: Database, profileId: string, name: string): Promise<void> {
  const shipsInReplays = db
    .selectFrom("results")
    .innerJoin("replays", "replays.matchId", "results.matchId")
    .select(["results.matchId", "ship"])
    .where("profileId", "=", profileId);
  await db
    .insertInto("pendingRenames")
    .columns(["matchId", "ship"])
    .expression(shipsInReplays)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await db.updateTable("results").set({ name }).where("profileId", "=", profileId).execute();
  await db.updateTable("profiles").set({ name }).where("id", "=", profileId).execute();
}

/** Applies operators' renames to a finished match, which a player may have left under the old name. */
export async function withForcedNames(db: Database, matchId: string, players: ShipResult[]): Promise<ShipResult[]> {
  const ids = players.flatMap(({ profileId }) => profileId ?? []);
  if (ids.length === 0) return players;
  const renames = await db
    .selectFrom("sanctions")
    .select(["subject", "name"])
    .where("subject", "in", ids)
    .where("kind", "=", "rename")
    .where(({ eb, or }) => or([eb("endsAt", "is", null), eb("endsAt", ">", Date.now())]))
    .execute();
  const renamed = players.map((player) => ({
    ...player,
    name: renames.find(({ subject }) => subject === player.profileId)?.name ?? player.name,
  }));
  const changed = renamed.filter(({ name }, index) => name !== players[index]?.name);
  await queueReplayRenames(db, matchId, changed);
  return renamed;
}

/** Removes the names of the profiles that were deleted after the match began. */
export async function withoutDeleted(db: Database, { id, players, startedAt }: FinishedMatch): Promise<ShipResult[]> {
  const ids = players.flatMap(({ profileId }) => profileId ?? []);
  if (ids.length === 0) return players;
  const deleted = await db
    .selectFrom("deletions")
    .select("profileId")
    .where("profileId", "in", ids)
    .where("deletedAt", ">=", startedAt)
    .execute();
  const gone = players.filter((player) => deleted.some(({ profileId }) => profileId === player.profileId));
  await queueReplayRenames(db, id, gone);
  return players.map((player) => (gone.includes(player) ? { ...player, profileId: null, name: DELETED_NAME } : player));
}

async function queueReplayRenames(db: Database, matchId: string, players: readonly ShipResult[]): Promise<void> {
  if (players.length === 0) return;
  await db
    .insertInto("pendingRenames")
    .values(players.map(({ ship }) => ({ matchId, ship })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
