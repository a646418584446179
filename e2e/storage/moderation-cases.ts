// What must hold in both databases for reports, sanctions and the operator's changes.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { backUp } from "../../server/storage/backup/backup.ts";
import { openBackup, restore } from "../../server/storage/backup/restore.ts";
import { QUERIES as queries } from "../../server/storage/queries/queries.ts";
import { DAY_MS, RETENTION } from "../../shared/protocol/admin/limits.ts";
import { RECORD_BOARD_SIZE } from "../../shared/protocol/results/api.ts";
import { sampleMatch, sampleRun } from "./sample-matches.ts";

const person = (name: string) => ({ name, profileId: name.toLowerCase(), address: "198.51.100.1", memberId: "seat" });
const report = (changes = {}) => ({
  ...{ id: randomUUID(), filedAt: Date.now(), reporter: person("Ada"), reported: person("Bo"), room: "ABCDEF" },
  ...{ matchId: "", reason: "Chat", chat: [{ from: "seat", name: "Bo", text: "rude" }], ...changes },
});
const sanction = (changes = {}) => ({
  ...{ id: randomUUID(), kind: "ban", scope: "profileId", subject: "bo", name: "Bo", reason: "Spam" },
  ...{ createdAt: Date.now(), endsAt: null, ...changes },
});

async function namesOn(db, mode: string, kind: string): Promise<string[]> {
  const { players } = await queries.readBoard(db, { mode, kind, offset: 0, category: {}, profileId: null });
  return players.map(({ name }) => name);
}

async function maintainFully(db): Promise<void> {
  while (await queries.maintain(db, { replayBytes: 1e9, matches: null }));
}

export const MODERATION_CASES = {
  async "reports, bans and the log outlast a profile's deletion, are in a backup, and expire"({
    db,
    folder,
    openEmpty,
  }) {
    const match = await sampleMatch(["Ada", "Bo"]);
    await queries.saveMatch(db, match);
    const [filed, ban] = [report({ matchId: match.id, filedAt: match.endedAt - 30_000 }), sanction()];
    for (let count = 0; count < 2; count++) await queries.saveReport(db, filed);
    await queries.addSanction(db, sanction({ reason: "Replaced" }), "Bo");
    await queries.addSanction(db, ban, "Bo");
    await queries.deleteProfile(db, "bo");
    const [file, copy] = [join(folder, "moderation.gz"), await openEmpty()];
    await backUp(db, "The source", file, () => {});
    await restore(copy, "The copy", await openBackup(file), () => {});
    assert.deepEqual(await queries.listReports(copy, 0), { items: [{ ...filed, replayAt: 70 }], total: 1 });
    assert.deepEqual(await queries.readSanctions(copy, null), { version: 2, sanctions: [ban] });
    assert.equal(await queries.readSanctions(copy, 2), null);
    assert.equal((await queries.listActions(copy, 0)).total, 2);

    const daysAgo = (days: number) => Date.now() - days * DAY_MS - 1;
    await db
      .updateTable("reports")
      .set({ filedAt: daysAgo(RETENTION.reports.days) })
      .execute();
    await db
      .updateTable("actions")
      .set({ at: daysAgo(RETENTION.actions.days) })
      .execute();
    await db
      .updateTable("sanctions")
      .set({ endsAt: daysAgo(0) })
      .execute();
    for (const each of [db, copy]) await maintainFully(each);
    for (const table of ["reports", "actions", "sanctions"]) {
      assert.deepEqual(await db.selectFrom(table).selectAll().execute(), []);
      assert.notDeepEqual(await copy.selectFrom(table).selectAll().execute(), []);
    }
  },

  async "past the limit on reports, the oldest gives way to a new one"({ db }) {
    const [{ rows }, now] = [RETENTION.reports, Date.now()];
    const json = { reporter: "{}", reported: "{}", chat: "[]" };
    const older = Array.from({ length: rows }, (_, age) =>
      report({ ...json, id: `age ${age}`, filedAt: now - 1 - age }),
    );
    for (let from = 0; from < rows; from += 500)
      await db
        .insertInto("reports")
        .values(older.slice(from, from + 500))
        .execute();
    await queries.saveReport(db, report({ id: "new", filedAt: now }));
    const { items, total } = await queries.listReports(db, 0);
    assert.deepEqual([items[0].id, total], ["new", rows]);
  },

  async "a rename reaches the boards, results and replays, also of a match that was still running"({ db }) {
    const [before, during] = [await sampleMatch(["Rudolf", "Bo"]), await sampleMatch(["Rudolf", "Bo"])];
    await queries.saveMatch(db, before);
    await queries.addSanction(db, sanction({ kind: "rename", subject: "rudolf", name: "Kindly" }), "Rudolf");
    await queries.saveMatch(db, during);
    await maintainFully(db);
    assert.deepEqual(await namesOn(db, "brawl", "rating"), ["Kindly", "Bo"]);
    for (const { id } of [before, during]) {
      assert.equal((await queries.readMatch(db, id)).players[0].name, "Kindly");
      const replay = Buffer.from(await queries.readReplay(db, id));
      assert.deepEqual([replay.includes("Kindly"), replay.includes("Rudolf")], [true, false]);
    }
    assert.deepEqual(await queries.findProfiles(db, "KIND"), [{ id: "rudolf", name: "Kindly", matches: 2 }]);
    assert.deepEqual(await queries.findProfiles(db, "%"), []);
  },

  async "a run that is struck during endless play stays off the board and the list when it ends"({ db }) {
    const won = await sampleRun(["Bo"], 10);
    await queries.saveMatch(db, won);
    await queries.strikeMatch(db, won.id);
    await queries.saveMatch(db, await sampleRun(["Bo"], 99, { id: won.id, revision: 2 }));
    assert.equal(await queries.postRun(db, won.id, "bo"), null);
    assert.deepEqual(await namesOn(db, "holdout", "records"), []);
    assert.deepEqual((await queries.listMatches(db, null)).matches, []);
  },

  async "a struck profile leaves every board, the next run moves up, and its run can't be posted again"({ db }) {
    const [cheated, brawl] = [await sampleRun(["Bo"], 99), await sampleMatch(["Bo", "Ada"])];
    for (const match of [cheated, brawl]) await queries.saveMatch(db, match);
    for (let waves = 1; waves < RECORD_BOARD_SIZE; waves++)
      await queries.saveMatch(db, await sampleRun(["Ada"], waves));
    const guests = await sampleRun([{ name: "Guest", profileId: null }], 50);
    await queries.saveMatch(db, guests);
    assert.equal(await queries.strikeProfile(db, "bo"), true);
    assert.equal(await queries.postRun(db, cheated.id, "bo"), null);
    assert.deepEqual(await namesOn(db, "holdout", "records"), ["Guest", ...Array(RECORD_BOARD_SIZE - 1).fill("Ada")]);
    assert.deepEqual([await namesOn(db, "brawl", "rating"), await namesOn(db, "brawl", "wins")], [["Ada"], []]);
    assert.equal(await queries.strikeMatch(db, guests.id), true);
    assert.equal((await namesOn(db, "holdout", "records"))[0], "Ada");
    assert.deepEqual(
      [await queries.removeReplay(db, brawl.id), await queries.removeReplay(db, brawl.id)],
      [true, false],
    );
    assert.equal(await queries.readReplay(db, brawl.id), "expired");
    assert.equal((await queries.listActions(db, 0)).total, 3);
  },
};
