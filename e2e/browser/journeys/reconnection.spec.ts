import { expect } from "@playwright/test";
import { weaponOf } from "../../../shared/sim/weapons/weapon.ts";
import { test } from "./fixtures.ts";
import { QUIET_SERVER } from "./quiet-server.ts";

test.use({ serverOptions: QUIET_SERVER });

test("the ship is kept after a reload, a dropped connection or Back", async ({ openPlayer, server }) => {
  const ada = await openPlayer("Ada");
  const { page } = ada;
  await ada.play();
  Object.assign(ada.ship, { weapon: weaponOf(["cone", "sine"]), kills: 3 });
  const kept = { id: String(ada.ship.id), kills: 3, weapon: ada.ship.weapon };

  await page.reload();
  await ada.expectInMatch();
  expect(await ada.renderedShip(ada)).toMatchObject(kept);

  await page.context().setOffline(true);
  server.dropConnections();
  const reconnecting = page.getByRole("dialog", { name: "Reconnecting…" });
  await expect(reconnecting).toBeVisible();
  // A player in a fight may still be pressing boost, which must not activate the dialog's Leave button.
  await page.keyboard.press("Space");
  await page.context().setOffline(false);
  await expect(reconnecting).toBeHidden();
  await expect.poll(() => ada.renderedShip(ada)).toMatchObject(kept);
  const { y } = ada.ship;
  await page.keyboard.down("KeyS");
  await expect.poll(() => ada.ship.y).toBeGreaterThan(y + 50);
  await page.keyboard.up("KeyS");

  await page.goBack();
  await expect(ada.button("Resume")).toBeVisible();
  await expect(page).toHaveURL(/room=/);
  expect(await ada.renderedShip(ada)).toMatchObject(kept);
  await ada.press("Leave match");
  await expect(page.getByLabel("Name")).toHaveValue("Ada");
  await expect.poll(() => server.rooms.size).toBe(0);
  expect(await ada.view()).toBeNull();
});
