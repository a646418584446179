import { join } from "node:path";
import { expect } from "@playwright/test";
import { ENTRYPOINT } from "../cluster/dockerfile.ts";
import { ENDABLE_SERVER, expectReplayShows, flyTogether, replayAddress } from "../cluster/replay-journey.ts";
import { run, test } from "../cluster/services.ts";
import { freePort, PROJECT_DIR } from "../harness/server-process.ts";

test("after the server is killed and restarted, a third browser sees both ships in the replay", async ({
  services,
  browser,
}) => {
  const port = await freePort();
  const data = ["--data", join(services.folder, "data")];
  const flags = ["--host", "127.0.0.1", "--port", `${port}`, ...data];
  const first = await services.start([...ENDABLE_SERVER, ...flags], port);
  const players = [await services.page(browser), await services.page(browser)];
  const views = await flyTogether(players, await first.waitForOutput(/http:\S+/));
  void first.signal("SIGUSR2");
  const address = await replayAddress(players[1]!);
  await first.signal("SIGKILL");
  for (const page of players) await page.close();

  const second = await services.start([...ENTRYPOINT, ...flags], port, { cwd: PROJECT_DIR });
  const url = await second.waitForOutput(/http:\S+/);
  await expectReplayShows(await services.page(browser), address, views);
  expect(await (await fetch(`${url}api/v1/leaderboard?mode=brawl`)).json()).toMatchObject({
    players: [
      { name: "Ada", rank: 1 },
      { name: "Bo", rank: 2 },
    ],
  });

  const backup = join(services.folder, "backup.gz");
  expect(run([...ENTRYPOINT, "backup", backup, ...data])).toContain("Backed up");
  expect(() => run([...ENTRYPOINT, "restore", backup, ...data])).toThrow("already holds data");
  expect(run([...ENTRYPOINT, "restore", backup, "--data", join(services.folder, "copy")])).toContain("Restored");
  expect(second.stderr).toBe("");
});
