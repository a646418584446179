// What must hold in both databases. Vitest runs these on libsql, and the cluster tests run them on Postgres.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sql } from "kysely";
import { backUp } from "../../server/storage/backup/backup.ts";
import { openBackup, restore } from "../../server/storage/backup/restore.ts";
import type { Location } from "../../server/storage/database/location.ts";
import { migrate } from "../../server/storage/database/migrate.ts";
import { openDatabase } from "../../server/storage/database/open.ts";
import type { Database } from "../../server/storage/database/tables.ts";
import type { FinishedMatch } from "../../server/storage/queries/finished-match.ts";
import { QUERIES } from "../../server/storage/queries/queries.ts";
import { WEEK_MS } from "../../server/storage/queries/weeks.ts";
import { type BoardKind, RECORD_BOARD_SIZE } from "../../shared/protocol/results/api.ts";
import { MODERATION_CASES } from "./moderation-cases.ts";
import { sampleMatch, sampleRun } from "./sample-matches.ts";

const { deleteProfile, listMatches, maintain, postRun, readBoard, readMatch, readProfile, readReplay, saveMatch } =
  QUERIES;
export const FIXTURES = fileURLToPath(new URL("fixtures/", import.meta.url));

export interface DatabaseContext {
  db: Database;
  location: Location;
  folder: string;
  /** A second, empty database of the same kind. */
  openEmpty(): Promise<Database>;
}
type DatabaseCase = (context: DatabaseContext) => Promise<void>;

export async function runCase(run: DatabaseCase, folder: string, create: () => Promise<Location>): Promise<void> {
  const location = await create();
  const db = await openDatabase(location, "write");
  const opened = [db];
  async function openEmpty(): Promise<Database> {
    opened.push(await openDatabase(await create(), "write"));
    return opened.at(-1)!;
  }
  try {
    await migrate(db);
    await run({ db, location, folder, openEmpty });
  } finally {
    for (const each of opened) await each.destroy();
  }
}

async function save(db: Database, making: Promise<FinishedMatch>): Promise<FinishedMatch> {
  await saveMatch(db, await making);
  return making;
}

async function board(db: Database, mode: string, kind: BoardKind, category = {}) {
  const { players } = await readBoard(db, { mode, kind, offset: 0, category, profileId: null });
  return players.map(({ name, value }) => [name, value] as const);
}

async function maintainFully(db: Database, replayBytes = 1e9, matches: number | null = null): Promise<void> {
  while (await maintain(db, { replayBytes, matches }));
}

async function replayText(db: Database, id: string): Promise<string> {
  return Buffer.from(await readReplay(db, id)).toString("latin1");
}

/** What the fixtures of the first format hold. */
export async function assertFixtureData(db: Database): Promise<void> {
  assert.partialDeepStrictEqual(await readMatch(db, "first-brawl"), {
    ...{ mode: "brawl", endedAt: "2026-01-05T12:00:00.000Z" },
    players: [
      { name: "Ada", rank: 1, kills: 2 },
      { name: "Bo", rank: 2 },
    ],
  });
  assert.deepEqual(
    (await board(db, "brawl", "rating")).map(([name]) => name),
    ["Ada", "Bo"],
  );
  assert.deepEqual(await board(db, "holdout", "records"), [["Ada", 7]]);
  assert.equal((await readProfile(db, "ada", []))?.totals.matches, 2);
  assert.match(await replayText(db, "first-brawl"), /Ada/);
  await save(db, sampleMatch(["Ada", "Cy"]));
  assert.equal((await readProfile(db, "ada", []))?.totals.matches, 3);
}

const quiet = (): void => {};

export const DATABASE_CASES: Record<string, DatabaseCase> = {
  ...MODERATION_CASES,

  async "a match that is saved twice at once counts once, and its replay comes back unchanged"({ db }) {
    const match = await sampleMatch(["Ada", "Bo", { name: "Flint", bot: true, profileId: null }]);
    await Promise.all([saveMatch(db, match), saveMatch(db, match)]);
    assert.partialDeepStrictEqual(await readMatch(db, match.id), {
      ...{ id: match.id, mode: "brawl", map: "mossgate", seconds: 100 },
      players: [
        { name: "Ada", bot: false, rank: 1, kills: 3, deaths: 0 },
        { name: "Bo" },
        { name: "Flint", bot: true },
      ],
    });
    assert.deepEqual(await readReplay(db, match.id), match.replay);
    assert.partialDeepStrictEqual(await readProfile(db, "ada", []), {
      totals: { matches: 1, wins: 1, kills: 3, deaths: 0, seconds: 100 },
      favouriteParts: [{ part: "bolt", matches: 1 }],
      ratings: [{ mode: "brawl", rank: 1 }],
    });
    assert.deepEqual(await board(db, "brawl", "wins"), [["Ada", 1]]);
    const [first, second] = await board(db, "brawl", "rating");
    assert.ok(first![0] === "Ada" && first![1] > 1000 && second![1] < 1000);
  },

  async "a save that fails at its last step stores nothing, so that trying again stores it all"({ db }) {
    const match = await sampleMatch(["Ada", "Bo"]);
    await assert.rejects(saveMatch(db, { ...match, replay: {} as Uint8Array }));
    assert.deepEqual([await readMatch(db, match.id), await readProfile(db, "ada", [])], [null, null]);
    assert.deepEqual(await board(db, "brawl", "rating"), []);
    await saveMatch(db, match);
    assert.deepEqual(await readReplay(db, match.id), match.replay);
  },

  async "a run that goes on after its win replaces its earlier result"({ db }) {
    const won = await save(db, sampleRun(["Ada"], 10));
    await save(db, sampleRun([{ name: "Ada", kills: 5 }], 14, { id: won.id, revision: 2 }));
    await saveMatch(db, won);
    assert.deepEqual(await board(db, "holdout", "records"), [["Ada", 14]]);
    assert.deepEqual(await board(db, "holdout", "wins"), [["Ada", 1]]);
    assert.partialDeepStrictEqual(await readProfile(db, "ada", ["holdout"]), {
      totals: { matches: 1, wins: 1, kills: 5 },
      bestRuns: [{ id: won.id, record: 14 }],
    });
  },

  async "no rating passes between two tabs, teammates, guests, or players who never met"({ db }) {
    await save(db, sampleMatch(["Ada", { name: "Ada 2", profileId: "ada" }]));
    await save(db, sampleMatch(["Ada", { name: "Guest", profileId: null }]));
    await save(
      db,
      sampleMatch([
        { name: "Ada", side: 1 },
        { name: "Bo", side: 1 },
      ]),
    );
    await save(
      db,
      sampleMatch([
        { name: "Ada", joinedAt: 50 },
        { name: "Bo", leftAt: 40 },
      ]),
    );
    assert.deepEqual(await board(db, "brawl", "rating"), []);
    assert.equal((await readProfile(db, "ada", []))?.totals.matches, 4);
  },

  async "a private match is in no list and on no board until one of its players posts it"({ db }) {
    const brawl = await save(db, sampleMatch(["Ada", "Bo"], { isPublic: false }));
    const run = await save(db, sampleRun(["Ada"], 6, { isPublic: false }));
    assert.equal(await postRun(db, run.id, "bo"), null);
    assert.equal(await postRun(db, brawl.id, "ada"), null);
    assert.deepEqual((await listMatches(db, null)).matches, []);
    for (const kind of ["rating", "wins"] as const) assert.deepEqual(await board(db, "brawl", kind), []);
    assert.deepEqual(await board(db, "holdout", "records"), []);

    assert.deepEqual(await postRun(db, run.id, "ada"), { onBoard: true });
    assert.deepEqual(await board(db, "holdout", "records", { map: "mossgate", teamSize: 1 }), [["Ada", 6]]);
    assert.deepEqual(await board(db, "holdout", "records", { difficulty: "hard" }), []);
  },

  async "the pages of the list hold each match once, even those that ended together"({ db }) {
    for (let count = 0; count < 23; count++) await save(db, sampleMatch(["Ada"], { endedAt: 5000 }));
    const first = await listMatches(db, null);
    const second = await listMatches(db, { endedAt: 5000, id: first.next!.split(".")[1]! });
    assert.equal(new Set([...first.matches, ...second.matches].map(({ id }) => id)).size, 23);
    assert.equal(second.next, null);
  },

  async "last week's wins are not on this week's board, and equal wins share a rank"({ db }) {
    await save(db, sampleMatch(["Ada"], { endedAt: Date.now() - WEEK_MS }));
    for (const name of ["Bo", "Cy"]) await save(db, sampleMatch([name]));
    const { players } = await readBoard(db, { mode: "brawl", kind: "wins", offset: 0, category: {}, profileId: "cy" });
    assert.deepEqual(players, [
      { name: "Bo", rank: 1, value: 1 },
      { name: "Cy", rank: 1, value: 1, you: true },
    ]);
  },

  async "past the limit the oldest replays go, but not those on a board, and results stay"({ db }) {
    const runs = [];
    for (let waves = 1; waves <= RECORD_BOARD_SIZE + 1; waves++) runs.push(await save(db, sampleRun(["Ada"], waves)));
    const [older, newer] = [await save(db, sampleMatch(["Bo"])), await save(db, sampleMatch(["Cy"]))];
    const [pushedOff, ...onBoard] = runs;
    await maintainFully(
      db,
      [...onBoard, newer].reduce((sum, { replay }) => sum + replay!.length, 0),
    );
    for (const { id } of [pushedOff!, older]) assert.equal(await readReplay(db, id), "expired");
    for (const { id, replay } of [...onBoard, newer]) assert.deepEqual(await readReplay(db, id), replay);
    assert.equal((await readMatch(db, older.id))?.players[0]?.name, "Bo");
    assert.equal(await readReplay(db, "never-played"), "unknown");
  },

  async "with a limit on matches, the oldest go with the profiles that played only in them"({ db }) {
    const oldest = await save(db, sampleMatch(["Ada", "Bo"]));
    await save(db, sampleMatch(["Bo", "Cy"]));
    await maintainFully(db, 1e9, 1);
    assert.equal(await readReplay(db, oldest.id), "unknown");
    assert.equal(await readProfile(db, "ada", []), null);
    assert.deepEqual(
      (await board(db, "brawl", "rating")).map(([name]) => name),
      ["Bo", "Cy"],
    );
  },

  async "deleting a profile removes its name everywhere, also from a match that was still running"({ db }) {
    const before = await save(db, sampleMatch(["Adalind", "Bo"]));
    await deleteProfile(db, "adalind");
    const during = await save(db, sampleRun(["Adalind", "Bo"], 3));
    for (const { id } of [before, during]) {
      assert.deepEqual(
        (await readMatch(db, id))?.players.map(({ name }) => name),
        ["Deleted pilot", "Bo"],
      );
      assert.match(await replayText(db, id), /Deleted pilot/);
    }
    await maintainFully(db);
    for (const { bytes } of await db.selectFrom("replays").select("bytes").execute())
      assert.ok(!Buffer.from(bytes).includes("Adalind"));
    assert.equal(await readProfile(db, "adalind", []), null);
    assert.deepEqual(await board(db, "brawl", "wins"), []);
    assert.equal((await board(db, "brawl", "rating")).length, 1);

    await save(db, sampleMatch(["Adalind"], { startedAt: Date.now() + 1 }));
    assert.equal((await readProfile(db, "adalind", []))?.totals.matches, 1);
  },

  async "a database from a newer release is refused"({ db, location }) {
    await sql`insert into kysely_migration values ('999-future', '2099-01-01')`.execute(db);
    await assert.rejects(openDatabase(location, "write"), /is from a newer release, and was left untouched/);
  },

  async "a backup restores into an empty database only, and a truncated one adds nothing"({ db, folder, openEmpty }) {
    const match = await save(db, sampleMatch(["Ada", "Bo"]));
    const [file, cut] = [join(folder, "whole.gz"), join(folder, "cut.gz")];
    await backUp(db, "The source", file, quiet);
    const backup = await openBackup(file);
    writeFileSync(cut, readFileSync(file).subarray(0, -30));
    const copy = await openEmpty();
    await assert.rejects(restore(copy, "The copy", { ...backup, file: cut }, quiet), /could not be restored/);
    await restore(copy, "The copy", backup, quiet);
    assert.deepEqual(await readProfile(copy, "ada", []), await readProfile(db, "ada", []));
    assert.deepEqual(await readReplay(copy, match.id), match.replay);
    await assert.rejects(restore(copy, "The copy", backup, quiet), /already holds data/);
  },

  async "a backup replaces an earlier backup, but no other file"({ db, folder }) {
    const [file, notes] = [join(folder, "saved.gz"), join(folder, "notes.txt")];
    await backUp(db, "The source", file, quiet);
    const earlier = await openBackup(file);
    await save(db, sampleMatch(["Ada"]));
    await backUp(db, "The source", file, quiet);
    assert.ok((await openBackup(file)).rows > earlier.rows);

    writeFileSync(notes, "Keep me");
    await assert.rejects(backUp(db, "The source", notes, quiet), /is not a backup/);
    assert.equal(readFileSync(notes, "utf8"), "Keep me");
  },

  async "the backup of format 1, made from libsql, still restores"({ db }) {
    await restore(db, "The database", await openBackup(`${FIXTURES}backup-1.gz`), quiet);
    await assertFixtureData(db);
  },
};
