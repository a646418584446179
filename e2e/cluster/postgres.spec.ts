import { expect } from "@playwright/test";
import { DATABASE_CASES, runCase } from "../storage/database-cases.ts";
import { startCluster } from "./compose.ts";
import { ENDABLE_SERVER, expectReplayShows, flyTogether, replayAddress } from "./replay-journey.ts";
import { test } from "./services.ts";

for (const [title, run] of Object.entries(DATABASE_CASES)) {
  test(`in Postgres, ${title}`, ({ services }) =>
    runCase(run, services.folder, async () => ({ kind: "postgres", url: await services.postgres.newDatabase() })));
}

test("a match that ends while Postgres is stopped is saved once it is back, and another process serves its replay", async ({
  services,
  browser,
}) => {
  const { url, game1, game2 } = await startCluster(services, ENDABLE_SERVER);
  const players = [await services.page(browser), await services.page(browser)];
  const views = await flyTogether(players, url);
  const [owner, other] = (await game1.rooms()) > 0 ? [game1, game2] : [game2, game1];
  await services.postgres.stop();
  expect((await fetch(`${url}api/v1/matches`)).status).toBe(503);
  void owner.child.signal("SIGUSR2");
  await expect(players[0]!.getByText("Saving…")).toBeVisible();
  await expect.poll(() => owner.child.stderr).toContain("the database cannot save");
  await services.postgres.start();
  const address = await replayAddress(players[0]!);
  await owner.child.signal("SIGKILL");
  for (const page of players) await page.close();

  await expectReplayShows(await services.page(browser), address, views);
  expect((await (await fetch(`${other.url}api/v1/matches`)).json()).matches).toHaveLength(1);
});
