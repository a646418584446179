import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { PHONE, test } from "../browser/journeys/fixtures.ts";

const fixture = (mode) => `e2e/replays/fixtures/${mode}-1.emberdeep`;
const BRAWL = readFileSync(fixture("brawl"));

async function drop({ page }, bytes) {
  await page.evaluate((base64) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], "dropped"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, bytes.toString("base64"));
}

/** Changes the address without loading the page again, which is slow. */
function visit({ page }, query) {
  return page.evaluate((url) => {
    history.replaceState(null, "", url);
    dispatchEvent(new PopStateEvent("popstate"));
  }, query);
}

const poll = (player, pick) => expect.poll(async () => pick(await player.view()));
const tickOf = (player) => poll(player, ({ tick }) => tick);
const cameraOf = (player) => player.page.getByLabel("Camera").locator("option:checked");

async function saved(player, button) {
  const [download] = await Promise.all([player.page.waitForEvent("download"), player.press(button)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test("a link opens at its moment, and the keyboard controls time and the camera", async ({ openPlayer, server }) => {
  const ada = await openPlayer("Ada", { permissions: ["clipboard-read", "clipboard-write"] });
  const { page } = ada;
  await page.route("**/api/v1/matches/abc/replay", (route) => route.fulfill({ body: BRAWL }));
  await page.goto(`${server.url}?replay=abc&t=12&ship=3&debug`);
  await expect(cameraOf(ada)).toHaveText("Quartz");
  await page.keyboard.press("Space");
  expect((await ada.view()).tick).toBeGreaterThanOrEqual(720);
  await ada.expectAccessible();

  await page.getByLabel("Timeline").fill("10");
  for (const key of ["ArrowRight", "Period", "ArrowUp", "KeyE"]) await page.keyboard.press(key);
  await tickOf(ada).toBe(901);
  await expect(page.getByLabel("Speed")).toHaveValue("2");
  await expect(cameraOf(ada)).toHaveText("Cinder");
  await ada.press("Copy link to this moment");
  await ada.expectText("Link to this moment copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${server.url}?replay=abc&t=15.02&ship=4`);

  await page.keyboard.down("KeyA");
  await poll(ada, ({ camera }) => camera.left).toBeLessThan(0);
  await page.keyboard.up("KeyA");
  await expect(cameraOf(ada)).toHaveText("Roam");

  await ada.press("Previous kill", "Resume");
  await expect(page.getByRole("list", { name: "Kill feed" })).toContainText("killed");
  const download = await saved(ada, "Download");
  expect(download.name).toBe("emberdeep-abc.emberdeep");
  expect(download.bytes.equals(BRAWL)).toBe(true);
  await page.keyboard.press("Escape");
  await ada.press("Close", "Leave");
  await expect(ada.button("Play")).toBeVisible();
});

test("a dropped file plays, and a clip of it is a video with a picture and sound", async ({ openPlayer, browser }) => {
  const ada = await openPlayer("Ada");
  await drop(ada, BRAWL);
  await ada.page.getByLabel("Timeline").fill("14");
  await ada.press("Pause", "Record clip");
  await ada.expectText("Save 0:02");
  const clip = await saved(ada, "Save clip");
  expect(clip.name).toBe("emberdeep-replay.webm");
  await ada.page.goto("about:blank");

  const blank = await browser.newPage();
  const played = await blank.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    const video = Object.assign(document.createElement("video"), { muted: true });
    video.src = URL.createObjectURL(new Blob([bytes]));
    await video.play();
    await new Promise((resolve) => video.requestVideoFrameCallback(resolve));
    const context = new OffscreenCanvas(64, 40).getContext("2d");
    context.drawImage(video, 0, 0, 64, 40);
    const sound = await new OfflineAudioContext(1, 1, 22_050).decodeAudioData(bytes.buffer);
    const peak = sound.getChannelData(0).reduce((max, sample) => Math.max(max, sample), 0);
    return { colours: new Set(new Uint32Array(context.getImageData(0, 0, 64, 40).data.buffer)).size, peak };
  }, clip.bytes.toString("base64"));
  await blank.close();
  expect(played.colours).toBeGreaterThan(50);
  expect(played.peak).toBeGreaterThan(0.01);
});

test("on a phone a file is chosen, and touch and a gamepad control it", async ({ openPlayer }) => {
  const ada = await openPlayer("Ada", {
    ...PHONE,
    before: () => {
      window.pad = { mapping: "standard", axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({})) };
      navigator.getGamepads = () => [window.pad];
    },
  });
  const { page } = ada;
  await visit(ada, "?replay");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), ada.button("Open a replay file").tap()]);
  await chooser.setFiles(fixture("holdout"));
  await ada.button("Pause").tap();
  await page.getByLabel("Timeline").tap();
  await tickOf(ada).toBe(720);

  const touch = await page.context().newCDPSession(page);
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: 250, y: 350 }] });
  await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: 100, y: 350 }] });
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(cameraOf(ada)).toHaveText("Roam");

  const BUTTONS = { B: 1, X: 2, RB: 5, RT: 7, Start: 9 };
  async function tap(...names) {
    for (const name of names) {
      for (const pressed of [true, false]) {
        await page.evaluate(([index, pressed]) => (pad.buttons[index] = { pressed }), [BUTTONS[name], pressed]);
        await ada.frames(2);
      }
    }
  }
  await tap("RT", "X", "RB");
  await tickOf(ada).toBe(1020);
  await expect(page.getByLabel("Speed")).toHaveValue("0.5");
  await expect(cameraOf(ada)).toHaveText("Pumice");
  await page.evaluate(() => (pad.axes[2] = 1));
  await expect(cameraOf(ada)).toHaveText("Roam");
  await tap("Start");
  await tickOf(ada).toBeGreaterThan(1020);
  await tap("B");
  await expect(ada.button("Play")).toBeVisible();
});

test("an expired link and each kind of bad file get their own message", async ({ openPlayer }) => {
  const ada = await openPlayer("Ada");
  await ada.page.route("**/api/v1/matches/old/replay", (route) => route.fulfill({ status: 410 }));
  await visit(ada, "?replay=old");
  await ada.expectText("This replay has expired.");
  await drop(ada, BRAWL.subarray(0, 5000));
  await ada.expectText("This replay is cut short.");
  await drop(ada, Buffer.from("GIF89a"));
  await ada.expectText("This file is not an Emberdeep replay.");
  await drop(ada, Buffer.from("EMBERDEEP REPLAY\x02"));
  await ada.expectText("made by a newer version");
  await visit(ada, "?replay=unknown");
  await ada.expectText("There is no replay at this link.");
});
