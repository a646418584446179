import { expect } from "@playwright/test";
import { addCreature } from "../../../shared/sim/lifecycle/spawn-creature.ts";
import { partsOf, weaponOf } from "../../../shared/sim/weapons/weapon.ts";
import { test } from "./fixtures.ts";
import { QUIET_SERVER } from "./quiet-server.ts";

test("Play joins a match with bots, and each prompt disappears once its control is used", async ({ openPlayer }) => {
  const ada = await openPlayer("Ada");
  const { keyboard, mouse } = ada.page;
  expect(await ada.view()).toBeNull();
  await ada.expectAccessible();
  await ada.play();
  // Shield the ship, because the bots can kill it and a dead player gets no prompts.
  Object.assign(ada.ship, { shielded: true, shieldEndsAt: Number.MAX_SAFE_INTEGER, health: 100 });

  const view = await ada.view();
  expect(view.room).toBe(new URL(ada.page.url()).searchParams.get("room"));
  expect(view.ships.find(({ id }) => id === view.me)).toMatchObject({
    id: String(ada.ship.id),
    name: "Ada",
    bot: false,
  });
  await expect.poll(async () => (await ada.view()).ships.filter(({ bot }) => bot).length).toBeGreaterThan(0);
  await expect(ada.page.getByRole("list", { name: "Net graph" })).toContainText(/Ping.*Jitter.*Correction.*Tick/);

  const prompts = ada.page.getByRole("list", { name: "How to play", includeHidden: true });
  await expect(prompts).toContainText("WASD to fly");
  await keyboard.down("KeyD");
  await expect(prompts).not.toContainText("to fly");
  await keyboard.up("KeyD");
  await mouse.move(400, 150);
  await mouse.down();
  await expect(prompts).toContainText("to boost");
  await mouse.up();
  await ada.expectAccessible();
});

test.describe("with no bots", () => {
  test.use({ serverOptions: QUIET_SERVER });

  test("two players join, one kills the other, and a bat bites the winner", async ({ openPlayer, server }) => {
    const [ada, bo] = await Promise.all([openPlayer("Ada"), openPlayer("Bo")]);
    await ada.play();
    await bo.play();
    await ada.placeAt({ x: 1100, y: 400 });

    await test.step("one moves and the other sees it", async () => {
      await ada.page.keyboard.down("ArrowDown");
      await expect.poll(async () => (await bo.renderedShip(ada))?.y).toBeGreaterThan(500);
      await ada.page.keyboard.up("ArrowDown");
    });

    await test.step("both see the same score", async () => {
      await ada.placeAt({ x: 1100, y: 800 });
      await bo.placeAt({ x: 1300, y: 800 });
      ada.ship.weapon = weaponOf(["twin"]);
      await ada.expectText("Replaces Single.");
      await ada.pointAt(bo.ship);
      await ada.page.mouse.down();
      const feeds = [ada, bo].map(({ page }) => page.getByRole("list", { name: "Kill feed" }));
      await Promise.all([
        bo.expectText("Killed by Ada"),
        ada.expectText("You killed Bo"),
        ...feeds.map((feed) => expect(feed).toHaveText(/Ada.*killed.*Bo/)),
      ]);
      await ada.page.mouse.up();
      for (const player of [ada, bo]) {
        await player.page.keyboard.press("Tab");
        const row = (name) => player.page.getByRole("row", { name: new RegExp(`\\b${name}\\b`) }).getByRole("cell");
        await expect(row("Ada")).toHaveText(["1", "0", "100", "0"]);
        await expect(row("Bo")).toHaveText(["0", "1", "0", "0"]);
      }
    });

    await test.step("the loser chooses a part", async () => {
      await bo.expectAccessible();
      const second = bo.ship.offer[1];
      await bo.page.keyboard.press("Digit2");
      await expect.poll(() => partsOf(bo.ship.weapon)).toContain(second);
      await expect(bo.region("Choose a part")).toBeHidden();
    });

    await test.step("a bat chases and bites", async () => {
      await bo.placeAt({ x: 2200, y: 1400 });
      const bat = addCreature(server.matchOf().world, "bat", { x: 1100, y: 450 });
      await expect
        .poll(async () => (await ada.view()).creatures.find(({ id }) => id === String(bat.id))?.y)
        .toBeGreaterThan(650);
      await expect(ada.page.getByRole("meter", { name: "Health" })).not.toHaveJSProperty("value", 100);
      await expect.poll(async () => (await bo.renderedShip(ada)).health).toBeLessThan(100);
    });
  });
});
