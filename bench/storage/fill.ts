import { sql } from "kysely";
import type { Database } from "../../server/storage/database/tables.ts";
import { weekOf } from "../../server/storage/queries/weeks.ts";
import { RECORD_BOARD_SIZE } from "../../shared/protocol/results/api.ts";

const SHIPS_PER_MATCH = 5;
/** It plays in every tenth match and has the lowest rating, which is the slowest to rank. */
export const BUSIEST_PROFILE = "profile-0";

/** Writes the rows directly, because saving this many matches one by one would take many minutes. */
export async function fill(db: Database, results: number, rated: string, withRecords: string): Promise<void> {
  const [matches, profiles, now] = [results / SHIPS_PER_MATCH, results / 10, Date.now()];
  const upTo = (count: number) =>
    sql`with recursive numbers(n) as (select 0 union all select n + 1 from numbers where n + 1 < ${count})`;
  for (const statement of [
    sql`pragma cache_size = -400000`,
    sql`${upTo(matches)} insert into matches select lower(hex(randomblob(16))), 1, iif(n % 3, ${rated}, ${withRecords}),
      'map-' || (n % 5), iif(n % 2, 'normal', 'hard'), 1 + n % 7, ${now} - n * 10000, 300, n % 11 > 0,
      iif(n % 3, null, 1 + n % 29) from numbers`,
    sql`${upTo(SHIPS_PER_MATCH)} insert into results select id, n + 1,
      iif(n = 0 and matches.rowid % 10 = 0, ${BUSIEST_PROFILE}, 'profile-' || ((matches.rowid * 7919 + n * 104729) % cast(${profiles} as integer))),
      'Pilot ' || n, 0, n + 1, 15 - n, n, n = 0, 0, 300, '["bolt"]', iif(record is null, 1000 + n, null), mode, endedAt, record
      from matches cross join numbers`,
    sql`${upTo(profiles)} insert into profiles select 'profile-' || n, 'Pilot ' || n, 10, 2, 99, 99, 3000, '{"bolt":10}' from numbers`,
    sql`${upTo(profiles)} insert into ratings select 'profile-' || n, ${rated}, 25, 4, iif(n, 600 + n % 1500, 0) from numbers`,
    sql`${upTo(profiles)} insert into weeklyWins select 'profile-' || n, ${rated}, ${weekOf(now)}, 1 + n % 40 from numbers`,
    sql`insert into records select id, mode, map, difficulty, teamSize, record, seconds, endedAt,
      row_number() over (partition by map, difficulty, teamSize order by record desc, endedAt) <= ${RECORD_BOARD_SIZE}
      from matches where listed and record is not null`,
    sql`insert into replays select id, endedAt, 200000, randomblob(200000) from matches order by endedAt desc limit 100`,
  ]) {
    await statement.execute(db);
  }
}
