// Times each page's queries, through the storage worker, on an embedded database with a million results.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createLog } from "../../server/core/log.ts";
import { DEFAULT_LIMITS } from "../../server/limits/limits.ts";
import { DATABASE_FILE, type Location } from "../../server/storage/database/location.ts";
import { migrate } from "../../server/storage/database/migrate.ts";
import { openDatabase } from "../../server/storage/database/open.ts";
import type { BoardRequest } from "../../server/storage/queries/boards.ts";
import { Storage } from "../../server/storage/storage.ts";
import { DEFAULT_MODE, LOBBY_MODES } from "../../shared/modes/registry.ts";
import { BUSIEST_PROFILE, fill } from "./fill.ts";

const REPEATS = 40;

async function time(query: () => Promise<unknown>): Promise<{ p50Ms: number; p95Ms: number }> {
  const times: number[] = [];
  while (times.length < REPEATS) {
    const began = performance.now();
    await query();
    times.push(performance.now() - began);
  }
  times.sort((a, b) => a - b);
  const at = (share: number): number => Number(times[Math.ceil(share * REPEATS) - 1]?.toFixed(1));
  return { p50Ms: at(0.5), p95Ms: at(0.95) };
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const location = { kind: "folder", path: mkdtempSync(join(tmpdir(), "emberdeep-bench-")) } satisfies Location;
  const storage = new Storage(location, DEFAULT_LIMITS.replays, createLog("warn"));
  try {
    const recordMode = LOBBY_MODES.find(({ record }) => record)?.id ?? "";
    const db = await openDatabase(location, "write");
    await migrate(db);
    await fill(db, quick ? 100_000 : 1_000_000, DEFAULT_MODE.id, recordMode);
    const scene: Record<string, number> = {};
    for (const table of ["results", "matches", "profiles", "records"] as const) {
      scene[table] = (
        await db.selectFrom(table).select(db.fn.countAll<number>().as("rows")).executeTakeFirstOrThrow()
      ).rows;
    }
    const old = await db
      .selectFrom("matches")
      .select(["id", "endedAt"])
      .orderBy("endedAt")
      .limit(1)
      .offset(100)
      .executeTakeFirstOrThrow();
    const { matchId } = await db.selectFrom("replays").select("matchId").executeTakeFirstOrThrow();
    await db.destroy();

    const began = performance.now();
    await storage.open();
    const openMs = Math.round(performance.now() - began);
    const board = (request: Partial<BoardRequest>) => () =>
      storage.query("readBoard", {
        mode: DEFAULT_MODE.id,
        kind: "rating",
        offset: 0,
        category: {},
        profileId: null,
        ...request,
      });
    const pages = {
      matches: await time(() => storage.query("listMatches", null)),
      oldMatches: await time(() => storage.query("listMatches", old)),
      match: await time(() => storage.query("readMatch", old.id)),
      replay: await time(() => storage.query("readReplay", matchId)),
      rating: await time(board({})),
      ratingLastPage: await time(board({ offset: 950 })),
      wins: await time(board({ kind: "wins" })),
      records: await time(board({ mode: recordMode, kind: "records" })),
      recordsOfMap: await time(board({ mode: recordMode, kind: "records", category: { map: "map-1" } })),
      recordsOfCategory: await time(
        board({ mode: recordMode, kind: "records", category: { map: "map-1", difficulty: "hard", teamSize: 2 } }),
      ),
      busiestProfile: await time(() => storage.query("readProfile", BUSIEST_PROFILE, [recordMode])),
    };
    const megabytes = Math.round(statSync(join(location.path, DATABASE_FILE)).size / 1e6);
    return {
      ...scene,
      megabytes,
      openMs,
      pages,
      slowestP95Ms: Math.max(...Object.values(pages).map(({ p95Ms }) => p95Ms)),
    };
  } finally {
    await storage.close();
    rmSync(location.path, { recursive: true });
  }
}
