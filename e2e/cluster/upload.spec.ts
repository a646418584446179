import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { sendUpload } from "../../client/uploads/send-upload.ts";
import { PROJECT_DIR } from "../harness/server-process.ts";
import { startCluster } from "./compose.ts";
import { test } from "./services.ts";

test("a map of nearly 1 MB is uploaded through nginx, and played by a friend", async ({ services }) => {
  const { url, game1, game2 } = await startCluster(services);
  const ada = services.player(url);
  await ada.create("Ada", { access: "private", settings: { fillTo: 0 } });
  const report = await sendUpload(ada, [
    { path: "my-cavern.tmx", bytes: readFileSync(`${PROJECT_DIR}maps/template/my-cavern.tmx`) },
    { path: "unused.tsx", bytes: randomBytes(1_000_000) },
  ]);
  expect(report.errors).toEqual([]);

  const bob = services.player(url);
  await bob.join("Bob", ada.lobby.code);
  await ada.request({ type: "start" });
  await expect.poll(() => bob.view()?.tick).toBeGreaterThan(0);
  expect([bob.lobby.settings.map, bob.room.upload?.map?.name]).toEqual(["upload/My Cavern", "My Cavern"]);
  expect(game1.child.stderr + game2.child.stderr).toBe("");
});
