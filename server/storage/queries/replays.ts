import { ReplayError } from "../../../shared/replay/replay-error.ts";
import { renameInReplay } from "../../../shared/replay/sections.ts";
import { type Database, write } from "../database/tables.ts";

export const DELETED_NAME = "Deleted pilot";
const EVICTION_BATCH = 20;

async function addToSize(db: Database, bytes: number): Promise<void> {
  await db
    .updateTable("counters")
    .set((expression) => ({ value: expression("value", "+", bytes) }))
    .where("name", "=", "replayBytes")
    .execute();
}

export async function deleteReplay(db: Database, matchId: string): Promise<void> {
  const deleted = await db.deleteFrom("replays").where("matchId", "=", matchId).returning("size").executeTakeFirst();
  if (deleted) await addToSize(db, -deleted.size);
}

export async function putReplay(db: Database, matchId: string, endedAt: number, replay: Uint8Array): Promise<void> {
  await deleteReplay(db, matchId);
  const bytes = Buffer.from(replay.buffer, replay.byteOffset, replay.length);
  await db.insertInto("replays").values({ matchId, endedAt, size: bytes.length, bytes }).execute();
  await addToSize(db, bytes.length);
}

/** The stored file without the old names of deleted and renamed profiles, or null. */
async function loadReplay(db: Database, matchId: string): Promise<{ endedAt: number; bytes: Uint8Array } | null> {
  // Read these first: another process removes them only together with the names.
  const renames = await db
    .selectFrom("pendingRenames")
    .leftJoin("results", (join) =>
      join.onRef("results.matchId", "=", "pendingRenames.matchId").onRef("results.ship", "=", "pendingRenames.ship"),
    )
    .select(["pendingRenames.ship", "results.name"])
    .where("pendingRenames.matchId", "=", matchId)
    .execute();
  const row = await db
    .selectFrom("replays")
    .select(["endedAt", "bytes"])
    .where("matchId", "=", matchId)
    .executeTakeFirst();
  if (!row) return null;
  // libsql returns an ArrayBuffer.
  let bytes: Uint8Array = new Uint8Array(row.bytes);
  try {
    for (const newName of new Set(renames.map(({ name }) => name))) {
      const ships = renames.filter(({ name }) => name === newName).map(({ ship }) => ship);
      bytes = renameInReplay(bytes, ships, newName ?? DELETED_NAME);
    }
    return { endedAt: row.endedAt, bytes };
  } catch (error) {
    // The names can't be removed from a damaged file, so it counts as gone.
    if (error instanceof ReplayError) return null;
    throw error;
  }
}

export async function readReplay(db: Database, matchId: string): Promise<Uint8Array | "unknown" | "expired"> {
  const replay = await loadReplay(db, matchId);
  if (replay) return replay.bytes;
  return (await db.selectFrom("matches").select("id").where("id", "=", matchId).executeTakeFirst())
    ? "expired"
    : "unknown";
}

/** Rewrites one replay that still holds an old name. Returns false if there was none. */
export async function renameInNextReplay(db: Database): Promise<boolean> {
  const pending = await db.selectFrom("pendingRenames").select("matchId").limit(1).executeTakeFirst();
  if (!pending) return false;
  const { matchId } = pending;
  await write(db, async (transaction) => {
    const replay = await loadReplay(transaction, matchId);
    await (replay ? putReplay(transaction, matchId, replay.endedAt, replay.bytes) : deleteReplay(transaction, matchId));
    await transaction.deleteFrom("pendingRenames").where("matchId", "=", matchId).execute();
  });
  return true;
}

async function excessBytes(db: Database, maxBytes: number): Promise<number> {
  const total = db.selectFrom("counters").select("value").where("name", "=", "replayBytes");
  return (await total.executeTakeFirstOrThrow()).value - maxBytes;
}

/** Deletes some of the oldest replays if all of them exceed the limit. Returns false if it deleted none. */
export async function evictReplays(db: Database, maxBytes: number, keepRecords: boolean): Promise<boolean> {
  if ((await excessBytes(db, maxBytes)) <= 0) return false;
  return write(db, async (transaction) => {
    const oldest = await transaction
      .selectFrom("replays")
      .select(["matchId", "size"])
      .$if(keepRecords, (query) =>
        query.where("matchId", "not in", transaction.selectFrom("records").select("matchId").where("onBoard", "=", 1)),
      )
      .orderBy("endedAt")
      .limit(EVICTION_BATCH)
      .execute();
    let excess = await excessBytes(transaction, maxBytes);
    for (const { matchId, size } of oldest) {
      if (excess > 0) await deleteReplay(transaction, matchId);
      excess -= size;
    }
    return oldest.length > 0;
  });
}
