import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { sql } from "kysely";
import { pino } from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { openBackup } from "../../server/storage/backup/restore.ts";
import { migrate } from "../../server/storage/database/migrate.ts";
import { openDatabase } from "../../server/storage/database/open.ts";
import { openStorage } from "../../server/storage/open-storage.ts";
import { QUERIES } from "../../server/storage/queries/queries.ts";
import { SaveQueue } from "../../server/storage/save-queue.ts";
import { assertFixtureData, DATABASE_CASES, FIXTURES, runCase } from "./database-cases.ts";
import { sampleMatch } from "./sample-matches.ts";

const FIRST_DATABASE = gunzipSync(readFileSync(`${FIXTURES}database-1.db.gz`));

function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "emberdeep-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function capturedLog() {
  const lines: string[] = [];
  return { lines, log: pino({ level: "warn" }, { write: (line) => lines.push(JSON.parse(line).msg) }) };
}

async function openFolder(path: string) {
  const db = await openDatabase({ kind: "folder", path }, "write");
  onTestFinished(() => db.destroy());
  await migrate(db);
  return db;
}

test.each(Object.entries(DATABASE_CASES))("%s", (_, run) =>
  runCase(run, tempFolder(), async () => ({ kind: "folder", path: tempFolder() })),
);

test("the database of the first release that had one still opens", async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, "emberdeep.db"), FIRST_DATABASE);
  await assertFixtureData(await openFolder(folder));
});

test.each([
  ["is not a database", Buffer.alloc(5000, "text")],
  ["is cut short", FIRST_DATABASE.subarray(0, 20_000)],
  ["has a page overwritten", Buffer.from(FIRST_DATABASE).fill(255, 40_960, 45_056)],
])("a file that %s is named and left untouched", async (_, bytes) => {
  const file = join(tempFolder(), "emberdeep.db");
  writeFileSync(file, bytes);
  await expect(openFolder(join(file, ".."))).rejects.toThrow(`${file} is damaged`);
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

test("a backup or a database that can't be opened is not called missing or damaged", async () => {
  // A link to itself stands in for another user's file, because root can open those.
  const path = join(tempFolder(), "loop");
  await expect(openBackup(path)).rejects.toThrow("There is no file");
  await expect(openDatabase({ kind: "folder", path }, "read")).rejects.toThrow("There is no database");
  symlinkSync(path, path);
  await expect(openBackup(path)).rejects.toThrow("cannot be opened (ELOOP)");
  await expect(openDatabase({ kind: "folder", path }, "read")).rejects.toThrow("ELOOP");
});

test("two servers that start together in one folder both save to it, up to the moment that they stop", async () => {
  const [dataDir, { log, lines }] = [tempFolder(), capturedLog()];
  const both = await Promise.all([1, 2].map(() => openStorage({ dataDir, databaseUrl: undefined }, 10, log)));
  await Promise.all([...both, ...both, ...both].map((storage) => storage.save(sampleMatch(["Ada", "Bo"]))));
  expect((await both[0]!.query("readProfile", "ada", []))?.totals.matches).toBe(6);
  const last = both[0]!.save(sampleMatch(["Cy"]));
  for (const storage of both) await storage.close();
  expect(await last).toBe(true);
  expect(lines).toEqual([]);
});

test("a default folder that can't be written means memory and one warning, but one that was asked for is an error", async () => {
  const [folder, { log, lines }] = [tempFolder(), capturedLog()];
  const blocked = join(folder, "file");
  writeFileSync(blocked, "");
  vi.stubEnv("XDG_DATA_HOME", blocked);
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(openStorage({ dataDir: blocked, databaseUrl: undefined }, 10, log)).rejects.toThrow(
    "give --data a folder",
  );

  const storage = await openStorage({ dataDir: undefined, databaseUrl: undefined }, 10, log);
  expect(await storage.save(sampleMatch(["Ada"]))).toBe(true);
  expect((await storage.query("listMatches", null)).matches).toHaveLength(1);
  await storage.close();
  expect(lines).toEqual([expect.stringContaining("kept in memory")]);
  expect(readdirSync(folder)).toEqual(["file"]);
});

test("while the database is full, matches wait within the queue's limits, and are then stored once", async () => {
  const [db, { log, lines }] = [await openFolder(tempFolder()), capturedLog()];
  const matches = await Promise.all([1, 2, 3].map(() => sampleMatch(["Ada"], { replay: new Uint8Array(50_000) })));
  await sql`pragma max_page_count = 1`.execute(db);
  const queue = new SaveQueue((match) => QUERIES.saveMatch(db, match), log, { matches: 2, replayBytes: 60_000 });
  const saved = Promise.all(matches.map((match) => queue.add(match)));
  await expect.poll(() => lines.join()).toContain("cannot save");
  await sql`pragma max_page_count = 100000`.execute(db);

  expect(await saved).toEqual([true, true, false]);
  const profile = await QUERIES.readProfile(db, "ada", []);
  expect(profile?.totals.matches).toBe(2);
  expect(profile?.recent.map(({ hasReplay }) => hasReplay)).toEqual([true, false]);
});

test("a deleted profile's name is in none of the database's files", async () => {
  const folder = tempFolder();
  const db = await openFolder(folder);
  await QUERIES.saveMatch(db, await sampleMatch(["Adalind", "Bo"]));
  await QUERIES.deleteProfile(db, "adalind");
  while (await QUERIES.maintain(db, { replayBytes: 1e9, matches: null }));
  for (const file of readdirSync(folder))
    expect(readFileSync(join(folder, file)).includes("Adalind"), file).toBe(false);
});
