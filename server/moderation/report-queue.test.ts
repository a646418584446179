import { expect, onTestFinished, test } from "vitest";
import { createLog } from "../core/log.ts";
import { Storage } from "../storage/storage.ts";
import { ReportQueue } from "./report-queue.ts";

test("reports are limited for each target, reporter and address, and those accepted are stored", async () => {
  const storage = new Storage({ kind: "memory" }, 1, createLog("warn"));
  onTestFinished(() => storage.close());
  await storage.open();
  const queue = new ReportQueue(storage);
  const report = (reporter: string, reported: string, address = "198.51.100.1") =>
    queue.add({
      reporter: { name: reporter, profileId: reporter, address },
      reported: { name: reported, profileId: reported },
      ...{ room: "ABCDEF", matchId: null, chat: [], reason: "Cheating" },
    });
  for (let count = 0; count < 10; count++) expect(report("ada", `target${count}`)).toBeNull();
  expect(report("ada", "target0")).toBe("already-reported");
  expect(report("ada", "another")).toBe("many-reports");
  for (let count = 0; count < 50; count++) expect(report(`reporter${count}`, "bo")).toBeNull();
  expect(report("cy", "bo")).toBe("many-network-reports");
  expect(report("cy", "bo", "198.51.100.2")).toBeNull();
  await expect.poll(async () => (await storage.query("listReports", 0)).total).toBe(61);
});
