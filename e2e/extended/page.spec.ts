import { expect } from "@playwright/test";
import { PHONE, test } from "../browser/journeys/fixtures.ts";
import { QUIET_SERVER } from "../browser/journeys/quiet-server.ts";
import { SocketPlayer } from "../harness/socket-player.ts";

test.use({ serverOptions: QUIET_SERVER });

test("no slip of the hand takes a player who came by a link out of a match", async ({ openPlayer, server }) => {
  const host = new SocketPlayer(server.url);
  await host.playSolo("Host", "holdout");
  const ada = await openPlayer("Ada", { at: `${server.url}?room=${host.lobby.code}` });
  const { page } = ada;
  await ada.play();
  await host.leave();
  const url = page.url();
  const devTools = await page.context().newCDPSession(page);

  await test.step("the mouse's side buttons do nothing", async () => {
    for (const button of ["back", "forward"]) {
      for (const type of ["mousePressed", "mouseReleased"])
        await devTools.send("Input.dispatchMouseEvent", { type, button, x: 320, y: 150, clickCount: 1 });
    }
    await ada.frames(10);
    await expect(page.getByRole("dialog")).toBeHidden();
  });

  await test.step("Back, however often, pauses the match", async () => {
    for (let press = 0; press < 3; press++) {
      await page.goBack();
      await expect(page).toHaveURL(url);
    }
    await expect(page.getByRole("dialog", { name: "Paused" })).toBeVisible();
    await ada.press("Resume");
  });

  await test.step("the browser asks before the page unloads", async () => {
    const asked = page.waitForEvent("dialog");
    await page.evaluate(() => void setTimeout(() => location.reload()));
    expect((await asked).type()).toBe("beforeunload");
    await (await asked).dismiss();
  });

  await test.step("Back asks on the results of a match that can go on", async () => {
    const { mode } = server.matchOf().world;
    mode.status = { ...mode.status, phase: "won", over: true };
    await expect(ada.button("Go on, endless")).toBeVisible();
    await page.goBack();
    await ada.press("Stay");
    await ada.press("Leave");
    await expect(ada.button("Solo Holdout")).toBeVisible();
    await expect.poll(() => server.rooms.size).toBe(0);
  });
});

test("a pinch zooms a menu, but the HUD never stays zoomed", async ({ openPlayer }) => {
  const ada = await openPlayer("Ada", PHONE);
  const devTools = await ada.page.context().newCDPSession(ada.page);
  const scale = () => ada.page.evaluate(() => visualViewport.scale);
  async function pinch(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    for (let spread = 10; spread <= 90; spread += 10) {
      const touchPoints = [-1, 1].map((side, id) => ({ x: x + width / 2 + side * spread, y: y + height / 2, id }));
      await devTools.send("Input.dispatchTouchEvent", {
        type: spread === 10 ? "touchStart" : "touchMove",
        touchPoints,
      });
    }
    await devTools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  await pinch(ada.page.getByRole("heading"));
  await expect.poll(scale).toBeGreaterThan(1.2);
  await ada.page.keyboard.press("Enter");
  await ada.expectInMatch();
  await expect.poll(scale).toBe(1);
  await expect(ada.page.locator("meta[name=viewport]")).not.toHaveAttribute("content", /maximum-scale/);
  await pinch(ada.page.locator(".turret-bar"));
  await ada.frames(5);
  expect(await scale()).toBe(1);
});

function plugInGamepadAndSpy(): void {
  window.pad = { mapping: "standard", axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({})) };
  navigator.getGamepads = () => [window.pad];
  window.seen = { sounds: 0, locks: 0 };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function () {
    window.seen.sounds++;
    start.call(this);
  };
  navigator.wakeLock.request = async () => {
    window.seen.locks++;
    return { release: () => window.seen.locks-- };
  };
}

test("with only a gamepad there is sound, and the screen stays on during a match", async ({ openPlayer, server }) => {
  const ada = await openPlayer("Ada", { before: plugInGamepadAndSpy });
  const { page } = ada;
  await page.goto(`${server.url}?workshop&debug`);
  await ada.expectInMatch();
  await page.evaluate(() => (pad.buttons[7] = { pressed: true }));
  await expect.poll(() => page.evaluate(() => seen.sounds)).toBeGreaterThan(0);
  expect(await page.evaluate(() => seen.locks)).toBe(1);
  await ada.press("Parts and creatures", "Leave");
  await expect.poll(() => page.evaluate(() => seen.locks)).toBe(0);
});

test("with forced colours, the health bar keeps its fill", async ({ openPlayer }) => {
  const ada = await openPlayer("Ada", { forcedColors: "active" });
  await ada.play();
  const fill = await ada.page.locator(".meter").evaluate((meter) => getComputedStyle(meter, "::after").backgroundImage);
  expect(fill).toContain("gradient");
});

test("a browser without Intl.Segmenter is told that it is too old", async ({ page, server }) => {
  await page.addInitScript(() => delete Intl.Segmenter);
  await page.goto(server.url);
  await expect(page.getByRole("alert")).toContainText("too old");
});

test("typing at the start of a full text box keeps the text and the caret", async ({ openPlayer }) => {
  const { page } = await openPlayer("abcdefghijklmnop");
  for (const key of ["Home", "x", "Delete"]) await page.keyboard.press(key);
  await expect(page.getByLabel("Name")).toHaveValue("bcdefghijklmnop");
});
