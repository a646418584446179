import { expect, test } from "vitest";
import { createLog } from "../core/log.ts";
import { Storage } from "../storage/storage.ts";
import { SanctionList } from "./sanction-list.ts";

test("a ban stays in force while the database is away", async () => {
  const storage = new Storage({ kind: "memory" }, 1, createLog("warn"));
  const sanctions = new SanctionList(storage);
  const ban = {
    ...{ id: "first", kind: "ban", scope: "profileId", subject: "bo", name: "Bo" },
    ...{ reason: "Spam", createdAt: 0, endsAt: null },
  };
  await storage.query("addSanction", ban, "Bo");
  await sanctions.refresh();
  await storage.close();
  await sanctions.refresh();
  expect(sanctions.find("ban", { profileId: "bo" })).toEqual(ban);
});
