import { expect } from "@playwright/test";
import { PARTS } from "../../../shared/content/parts.ts";
import { kill } from "../../../shared/sim/lifecycle/damage.ts";
import { test } from "./fixtures.ts";
import { QUIET_SERVER } from "./quiet-server.ts";

test.use({ serverOptions: { ...QUIET_SERVER, matchTimers: { waves: 1, buildSeconds: 600 } } });

test("two players win a Holdout, and lose the rematch", async ({ openPlayer, server }) => {
  test.slow();
  const ada = await openPlayer("Ada");
  const bo = await openPlayer("Bo", { at: await ada.createLobby() });
  const players = [ada, bo];
  await bo.press("Play");
  await ada.page.getByRole("radio", { name: "Holdout" }).click();
  await bo.expectText("Holdout lobby");
  for (const player of players) await player.press("Ready");
  await expect(bo.page.getByRole("list", { name: "Next wave" })).toContainText("Crawler");
  const { world } = server.matchOf();

  await test.step("choose a part", async () => {
    await bo.expectAccessible();
    await bo.press(/^Reroll/);
    await expect(bo.button(/^Reroll/)).toBeHidden();
    for (const player of players) {
      const { name } = PARTS[player.ship.offer[0]];
      await player.region("Choose a part").getByRole("listitem").first().getByRole("button", { name }).click();
      await expect(player.region("Your ship")).toContainText(name);
    }
  });

  await test.step("place a turret", async () => {
    await ada.placeAt({ x: 1500, y: 950 });
    await ada.press(/^Basic turret/);
    await ada.pointAt({ x: 1750, y: 1000 });
    await ada.expectText("That spot is on a path.");
    await ada.pointAt({ x: 1750, y: 900 });
    await ada.page.mouse.down();
    await ada.page.mouse.up();
    await expect.poll(async () => (await bo.view()).turrets).toMatchObject([{ kind: "basic", owner: ada.ship.id }]);
  });

  await test.step("clear a wave", async () => {
    await ada.press(/^Call the wave/);
    // The wave may have started already if Bo was idle, so press the key: the button may be gone.
    await bo.page.keyboard.press("KeyG");
    await expect(bo.region("Wave")).toContainText("left");
    await expect.poll(async () => (await bo.renderedShip(ada)).turretDamage).toBeGreaterThan(0);
    await expect
      .poll(
        () => {
          for (const creature of world.creatures) kill(world, creature, null);
          return world.mode.status.phase;
        },
        { intervals: [100], timeout: 60_000 },
      )
      .toBe("won");
  });

  for (const player of players) await player.expectText("Victory");
  const turretDamage = bo.page.getByRole("row", { name: /Ada/ }).getByRole("cell").last();
  await expect(turretDamage).toHaveText(String(Math.round(ada.ship.turretDamage)));
  await expect(ada.button("Go on, endless")).toBeVisible();

  for (const player of players) await player.press("Rematch");
  await ada.expectInMatch();
  const rematch = server.matchOf().world;
  rematch.mode.onCoreHit(rematch, 1000);
  for (const player of players) {
    await player.expectText("Defeat");
    await player.expectText("The core fell in wave 1 of 1.");
  }
});

test("a solo match starts with one click, can be paused, and can continue after a win", async ({
  openPlayer,
  server,
}) => {
  const ada = await openPlayer("Ada");
  await ada.press("Solo Holdout");
  await ada.expectInMatch();
  const { world } = server.matchOf();

  await ada.page.keyboard.press("Escape");
  await expect(ada.page.getByRole("dialog", { name: "Paused" })).toBeVisible();
  const pausedAt = world.tick;
  await ada.expectAccessible();
  expect(world.tick).toBe(pausedAt);
  await ada.page.keyboard.press("Escape");
  await expect(ada.page.getByRole("dialog")).toBeHidden();
  await expect.poll(() => world.tick).toBeGreaterThan(pausedAt);

  world.mode.status = { ...world.mode.status, phase: "won", over: true };
  await ada.press("Go on, endless");
  await expect(ada.region("Wave")).toContainText("Wave 2");
});
