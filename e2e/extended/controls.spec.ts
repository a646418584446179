import { expect } from "@playwright/test";
import { angleTo, wrapAngle } from "../../shared/core/vector.ts";
import type { BrowserPlayer } from "../browser/journeys/browser-player.ts";
import { PHONE, test } from "../browser/journeys/fixtures.ts";
import { QUIET_SERVER } from "../browser/journeys/quiet-server.ts";

test.use({ serverOptions: QUIET_SERVER });

const speed = ({ ship }: BrowserPlayer) => Math.hypot(ship.vx, ship.vy);

test("a touch player moves, fires and builds against a desktop player", async ({ openPlayer, server }) => {
  const [ada, bo] = await Promise.all([openPlayer("Ada", PHONE), openPlayer("Bo")]);
  await ada.button("Play").tap();
  await ada.expectText("Drag on the left to fly");
  await bo.play();
  await ada.placeAt({ x: 1200, y: 400 });
  const screen = await ada.page.context().newCDPSession(ada.page);
  const touch = (type, ...points) =>
    screen.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });

  await touch("touchStart", [70, 400], [290, 400]);
  await touch("touchMove", [70, 460], [350, 400]);
  await expect.poll(() => bo.renderedShip(ada)).toMatchObject({ aim: expect.closeTo(0, 1) });
  await expect.poll(async () => (await bo.renderedShip(ada)).y).toBeGreaterThan(500);
  await expect.poll(async () => (await bo.view()).shots.length).toBeGreaterThan(0);
  await touch("touchEnd");
  await expect.poll(() => speed(ada)).toBeLessThan(1);

  await ada.placeAt({ x: 1200, y: 800 });
  await bo.placeAt({ x: 1200, y: 600 });
  await bo.pointAt(ada.ship);
  await bo.page.mouse.down();
  await bo.page.mouse.up();
  await expect.poll(() => ada.ship.health).toBeLessThan(100);
  bo.ship.health = 20;
  await touch("touchStart", [290, 400]);
  await touch("touchMove", [290, 340]);
  await bo.expectText("Killed by Ada");

  // The other thumb picks a turret while this one is still firing.
  const { x, y, width, height } = await ada.button(/^Basic turret/).boundingBox();
  const onButton = { x: x + width / 2, y: y + height / 2, id: 1 };
  await touch("touchStart", [290, 340], [onButton.x, onButton.y]);
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [onButton] });
  await ada.expectText("Tap the cavern to move it.");
  await touch("touchEnd");
  await ada.expectAccessible();
  const spot = await ada.onScreen({ x: 1400, y: 600 });
  await ada.page.touchscreen.tap(spot.x, spot.y);
  await ada.button("Build here").tap();
  const built = { x: expect.closeTo(1400, -2), y: expect.closeTo(600, -2) };
  await expect.poll(() => server.matchOf().world.turrets).toMatchObject([built]);
  await ada.button("Boost").tap();
  await expect.poll(() => ada.ship.boostCooldown, { intervals: [50] }).toBeGreaterThan(0);
});

test("keys are bound by position, can be rebound, and never stick", async ({ openPlayer }) => {
  const ada = await openPlayer("Ada");
  const { page } = ada;
  const { keyboard } = page;

  await test.step("rebinding, by keyboard alone", async () => {
    for (let stop = 0; stop < 8; stop++) await keyboard.press("Tab");
    await expect(ada.button("Settings")).toBeFocused();
    await keyboard.press("Enter");
    await ada.button("Move down, Key: S").press("Enter");
    await keyboard.press("KeyK");
    await expect(ada.button("Move down, Key: K")).toBeFocused();
    await ada.expectAccessible();
    await keyboard.press("Escape");
    await expect(ada.button("Settings")).toBeFocused();
    await page.reload();
  });

  await ada.play();
  await ada.placeAt({ x: 1200, y: 800 });

  await test.step("AZERTY", async () => {
    const keys = await page.context().newCDPSession(page);
    const z = { code: "KeyW", key: "z", windowsVirtualKeyCode: 90 };
    await keys.send("Input.dispatchKeyEvent", { type: "keyDown", ...z });
    await expect.poll(() => ada.ship.y).toBeLessThan(800);
    await keys.send("Input.dispatchKeyEvent", { type: "keyUp", ...z });
    await ada.press("Menu", "Settings");
    await expect(ada.button("Move up, Key: Z")).toBeVisible();
    await expect(ada.button("Move left, Key: Q")).toBeVisible();
    await keyboard.press("Escape");
    await ada.press("Resume");
  });

  for (const [cause, interrupt] of Object.entries({
    "losing focus": () => page.evaluate(() => dispatchEvent(new Event("blur"))),
    "opening chat": () => keyboard.press("Enter"),
  })) {
    await test.step(`${cause} releases a held key`, async () => {
      await ada.placeAt({ x: 1200, y: 100 });
      await keyboard.down("KeyK");
      await expect.poll(() => ada.ship.y).toBeGreaterThan(120);
      await interrupt();
      // A stuck key would keep moving the ship away from here.
      await expect(async () => {
        await ada.placeAt({ x: 1200, y: 100 });
        await ada.frames(10);
        expect(ada.ship.y).toBe(100);
      }).toPass({ timeout: 20_000 });
      await keyboard.up("KeyK");
    });
  }

  await test.step("typing in chat does not control the ship", async () => {
    const { x, y } = ada.ship;
    await keyboard.type("wakd 123 fqex!");
    await keyboard.press("Enter");
    await expect(page.getByRole("log")).toContainText("Ada wakd 123 fqex!");
    expect(ada.ship).toMatchObject({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0), boostCooldown: 0 });
  });

  await test.step("aim stays on a still pointer while the ship flies", async () => {
    await ada.placeAt({ x: 1800, y: 800 });
    const pointer = { x: 420, y: 120 };
    await page.mouse.move(pointer.x, pointer.y);
    await keyboard.down("KeyD");
    await expect.poll(() => ada.ship.x).toBeGreaterThan(2300);
    await keyboard.up("KeyD");
    const error = async () => Math.abs(wrapAngle(ada.ship.aim - angleTo(await ada.onScreen(ada.ship), pointer)));
    await expect.poll(error).toBeLessThan(0.02);
  });
});

/** Chromium cannot emulate a gamepad, so `navigator.getGamepads` is mocked. */
function plugInGamepad(): void {
  window.pad = { mapping: "standard", axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({})) };
  navigator.getGamepads = () => [null, window.pad];
}

test("a gamepad navigates the menus and flies the ship", async ({ openPlayer, server }) => {
  const ada = await openPlayer("Ada", { before: plugInGamepad });
  const BUTTONS = { A: 0, B: 1, RB: 5, RT: 7, Menu: 9, Up: 12, Down: 13 };
  async function tap(...names) {
    for (const name of names) {
      for (const pressed of [true, false]) {
        await ada.page.evaluate(([index, pressed]) => (pad.buttons[index] = { pressed }), [BUTTONS[name], pressed]);
        await ada.frames(2);
      }
    }
  }
  const tilt = (...axes) => ada.page.evaluate((axes) => Object.assign(pad, { axes }), axes);

  await tap("Down");
  await expect(ada.button("Play")).toBeFocused();
  await ada.button("Lobbies").focus();
  await tap("A");
  await ada.expectText("Open rooms");
  await tap("B");
  await expect(ada.button("Play")).toBeFocused();
  await tap("A");
  await ada.expectText("Left stick to fly");

  await ada.placeAt({ x: 1200, y: 800 });
  await tilt(0, 0, 0, -1);
  await tap("RB");
  await ada.expectText("to build here");
  await tap("RT");
  await expect.poll(() => server.matchOf().world.turrets).toMatchObject([{ x: expect.closeTo(1200, -1) }]);
  await expect(ada.button(/^Upgrade/)).toContainText("A");
  await tilt(1, 0, 0, 0);
  await expect.poll(() => ada.ship.x).toBeGreaterThan(1300);
  await tilt(0, 0, 0, 0);

  await tap("Menu", "Down", "Down");
  await expect(ada.button("Leave match")).toBeFocused();
  await tap("A");
  await expect(ada.button("Play")).toBeVisible();
});
