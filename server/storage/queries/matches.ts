import type { MatchList, MatchSummary } from "../../../shared/protocol/results/api.ts";
import type { Database, Tables } from "../database/tables.ts";

const PAGE_SIZE = 20;

export async function resultsOf(db: Database, matchIds: string[]): Promise<Tables["results"][]> {
  if (matchIds.length === 0) return [];
  return db
    .selectFrom("results")
    .selectAll()
    .where("matchId", "in", matchIds)
    .orderBy("rank")
    .orderBy("deaths")
    .orderBy("ship")
    .execute();
}

async function summarise(db: Database, matches: Tables["matches"][]): Promise<MatchSummary[]> {
  const results = await resultsOf(
    db,
    matches.map(({ id }) => id),
  );
  return matches.map(({ id, mode, map, endedAt, seconds }) => ({
    ...{ id, mode, map, endedAt: new Date(endedAt).toISOString(), seconds },
    players: results
      .filter(({ matchId }) => matchId === id)
      .map(({ name, bot, rank, kills, deaths, won, left }) => ({
        ...{ name, bot: bot === 1, rank, kills, deaths, won: won === 1, left: left === 1 },
      })),
  }));
}

export async function readMatch(db: Database, id: string): Promise<MatchSummary | null> {
  const [match] = await summarise(db, await db.selectFrom("matches").selectAll().where("id", "=", id).execute());
  return match ?? null;
}

/** Public matches, newest first, starting below the given one. */
export async function listMatches(db: Database, after: { endedAt: number; id: string } | null): Promise<MatchList> {
  let query = db.selectFrom("matches").selectAll().where("listed", "=", 1);
  if (after)
    query = query.where(({ eb, refTuple, tuple }) =>
      eb(refTuple("endedAt", "id"), "<", tuple(after.endedAt, after.id)),
    );
  const rows = await query
    .orderBy("endedAt", "desc")
    .orderBy("id", "desc")
    .limit(PAGE_SIZE + 1)
    .execute();
  const last = rows.length > PAGE_SIZE && rows[PAGE_SIZE - 1];
  return { matches: await summarise(db, rows.slice(0, PAGE_SIZE)), next: last ? `${last.endedAt}.${last.id}` : null };
}
