import { expect } from "@playwright/test";
import { weaponOf } from "../../../shared/sim/weapons/weapon.ts";
import { test } from "./player.ts";
import { QUIET_SERVER } from "./practice-ground.ts";

test.use({ serverOptions: QUIET_SERVER });

test("a reload and a cut connection keep the ship, and Back gives it up", async ({ arrive, server }) => {
  const ada = await arrive("Ada");
  const { page } = ada;
  await ada.play();
  Object.assign(ada.ship, { weapon: weaponOf(["cone", "sine"]), kills: 3 });
  const kept = { id: String(ada.ship.id), kills: 3, weapon: ada.ship.weapon };

  await page.reload();
  await ada.isFlying();
  expect(await ada.drawn(ada)).toMatchObject(kept);

  await page.context().setOffline(true);
  server.dropConnections();
  const reconnecting = page.getByRole("dialog", { name: "Reconnecting…" });
  await expect(reconnecting).toBeVisible();
  // Whoever was in a fight is still pressing boost.
  await page.keyboard.press("Space");
  await page.context().setOffline(false);
  await expect(reconnecting).toBeHidden();
  await expect.poll(() => ada.drawn(ada)).toMatchObject(kept);
  const { y } = ada.ship;
  await page.keyboard.down("KeyS");
  await expect.poll(() => ada.ship.y).toBeGreaterThan(y + 50);
  await page.keyboard.up("KeyS");

  await page.goBack();
  await expect(page.getByLabel("Name")).toHaveValue("Ada");
  await expect.poll(() => server.rooms.size).toBe(0);
  expect(await ada.view()).toBeNull();
});
