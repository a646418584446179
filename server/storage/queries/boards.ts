import {
  type Board,
  type BoardEntry,
  type BoardKind,
  RECORD_BOARD_SIZE,
  type RecordCategory,
} from "../../../shared/protocol/results/api.ts";
import type { Database } from "../database/tables.ts";
import { resultsOf } from "./matches.ts";
import { weekOf } from "./weeks.ts";

const PAGE_SIZE = 50;
/** Where the boards of ratings and wins end. */
export const MAX_BOARD_ENTRIES = 1000;

export interface BoardRequest {
  mode: string;
  kind: BoardKind;
  offset: number;
  /** For records. What is left out is not filtered. */
  category: Partial<RecordCategory>;
  /** The profile that asks. */
  profileId: string | null;
}

async function recordBoard(db: Database, { mode, category, profileId }: BoardRequest): Promise<Board> {
  const records = await db
    .selectFrom("records")
    .selectAll()
    .where((where) => where.and({ ...category, mode, onBoard: 1 }))
    .orderBy("value", "desc")
    .orderBy("seconds")
    .orderBy("endedAt")
    .limit(RECORD_BOARD_SIZE)
    .execute();
  const results = await resultsOf(
    db,
    records.map(({ matchId }) => matchId),
  );
  const players = records.map(({ matchId, value, map, difficulty, teamSize, seconds }, index): BoardEntry => {
    const team = results.filter((result) => result.matchId === matchId && result.record !== null);
    const names = team.map(({ name, bot }) => (bot ? `${name} (bot)` : name));
    return {
      ...{ name: names.join(", "), rank: index + 1, value },
      ...(profileId && team.some((result) => result.profileId === profileId) && { you: true }),
      run: { match: matchId, map, difficulty, teamSize, seconds, names },
    };
  });
  return { players, next: null };
}

export async function readBoard(db: Database, request: BoardRequest): Promise<Board> {
  const { mode, kind, offset, profileId } = request;
  if (kind === "records") return recordBoard(db, request);
  const end = Math.min(offset + PAGE_SIZE, MAX_BOARD_ENTRIES);
  // Read from the top, because a tie shares the rank of its first entry, which may be on an earlier page.
  const top = await (kind === "rating"
    ? db
        .selectFrom("ratings")
        .select(["profileId", "rating as value"])
        .where("mode", "=", mode)
        .orderBy("rating", "desc")
        .orderBy("profileId")
        .limit(end + 1)
    : db
        .selectFrom("weeklyWins")
        .select(["profileId", "wins as value"])
        .where("week", "=", weekOf(Date.now()))
        .where("mode", "=", mode)
        .orderBy("wins", "desc")
        .orderBy("profileId")
        .limit(end + 1)
  ).execute();
  const page = top.slice(offset, end);
  if (page.length === 0) return { players: [], next: null };
  const ids = page.map((entry) => entry.profileId);
  const profiles = await db.selectFrom("profiles").select(["id", "name"]).where("id", "in", ids).execute();
  const players = page.map(
    (entry): BoardEntry => ({
      name: profiles.find(({ id }) => id === entry.profileId)?.name ?? "",
      rank: 1 + top.findIndex(({ value }) => value === entry.value),
      value: entry.value,
      ...(entry.profileId === profileId && { you: true }),
    }),
  );
  return { players, next: top.length > end && end < MAX_BOARD_ENTRIES ? String(end) : null };
}
