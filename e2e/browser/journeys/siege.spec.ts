import { expect } from "@playwright/test";
import { kill } from "../../../shared/sim/lifecycle/damage.ts";
import { test } from "./fixtures.ts";

test("a Siege starts with one click, says what to do, sells a wave, shows a ping, and is won", async ({
  openPlayer,
  server,
}) => {
  const ada = await openPlayer("Ada");
  const { page } = ada;
  await ada.press(/^Siege/);
  const panel = ada.region("Cores and lanes");
  await expect(panel).toContainText("Follow your crawlers");
  const { world } = server.matchOf();
  expect(world.ships).toHaveLength(6);

  await page.keyboard.press("KeyG");
  await expect(ada.region("Reinforce")).toBeVisible();
  await ada.expectAccessible();
  const { embers } = ada.ship;
  await ada.press(/^Swift crawler/);
  await expect.poll(() => ada.ship.embers).toBeLessThan(embers);
  await expect(ada.region("Reinforce")).toBeHidden();

  await page.mouse.move(600, 200);
  await page.keyboard.press("KeyV");
  await expect(page.locator(".team-ping")).toHaveText("Ada");
  await page.keyboard.press("KeyY");
  await page.getByPlaceholder("Tell your team").fill("top lane");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("log", { name: "Messages" })).toContainText(/Team.*Ada.*top lane/);

  const theirs = (kind) => world.turrets.filter((turret) => turret.kind === kind && turret.side !== ada.ship.side);
  for (const sentry of theirs("lane-sentry")) kill(world, sentry, null);
  await expect(panel).toContainText("Their core has no shield");
  kill(world, theirs("team-core")[0], null);
  await ada.expectText("Victory");
  await expect(page.getByText("Watch replay")).toBeVisible();
});
