import { writeFile } from "node:fs/promises";
import { expect as baseExpect } from "@playwright/test";
import { spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { QUIET_SERVER } from "../browser/journeys/quiet-server.ts";
import { test as base } from "../harness/fixtures.ts";
import { SocketPlayer } from "../harness/socket-player.ts";
import { copyClientWithHook } from "./console-hook.ts";
import { type Driver, startDisplay } from "./driver.ts";
import { startFirefox } from "./firefox.ts";
import { startWebKit } from "./webkit.ts";

// With empty caches, these browsers take a long time to compile the shaders on the CPU.
const expect = baseExpect.configure({ timeout: 60_000 });

const BROWSERS = { firefox: startFirefox, webkit: startWebKit };

const test = base.extend<{ env: NodeJS.ProcessEnv; driver: Driver }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  env: async ({}, use) => {
    const display = await startDisplay();
    await use(display.env);
    display.stop();
  },
  // biome-ignore lint/correctness/noEmptyPattern: as above.
  serverOptions: async ({}, use, testInfo) => {
    if (testInfo.project.name !== "webkit") return use(QUIET_SERVER);
    const clientDir = testInfo.outputPath("client");
    copyClientWithHook(clientDir);
    await use({ ...QUIET_SERVER, clientDir });
  },
  driver: async ({ env }, use, { project }) => {
    const driver = await BROWSERS[project.name](env);
    await use(driver);
    await driver.close();
  },
});

/** Runs in the page: the centre of the control with this name, if nothing covers it. */
function findControl(name: string) {
  for (const control of document.querySelectorAll<HTMLElement>("button, label")) {
    const label = control.ariaLabel ?? control.querySelector("[aria-label]")?.ariaLabel ?? control.textContent;
    if (label.trim() !== name) continue;
    control.scrollIntoView({ block: "nearest" });
    const { left, top, width, height } = control.getBoundingClientRect();
    const centre = { x: left + width / 2, y: top + height / 2 };
    if (control.contains(document.elementFromPoint(centre.x, centre.y))) return centre;
  }
  return null;
}

test("a player hosts a Brawl, fights, builds, reloads, wins, watches the replay and visits the Workshop, with a clean console", async ({
  driver,
  server,
}, testInfo) => {
  const view = () => driver.evaluate(() => JSON.stringify(window.emberdeep.view())).then(JSON.parse);
  const expectText = (text: string) =>
    expect.poll(() => driver.evaluate(() => document.body.textContent), { intervals: [100] }).toContain(text);
  async function press(name: string) {
    let centre = null;
    await expect
      .poll(async () => (centre = await driver.evaluate(findControl, name)), { message: name, intervals: [100] })
      .not.toBeNull();
    await driver.click(centre.x, centre.y);
  }
  async function clickInWorld({ x, y }) {
    const { camera } = await view();
    const [width, height] = await driver.evaluate(() => [innerWidth, innerHeight]);
    await driver.click(((x - camera.left) / camera.width) * width, ((y - camera.top) / camera.height) * height);
  }
  const step = (title: string, run: () => Promise<void>) =>
    test.step(title, async () => {
      try {
        await run();
      } finally {
        await writeFile(testInfo.outputPath(`${title}.png`), await driver.screenshot());
      }
    });
  const shipOf = (name: string) => server.matchOf().world.ships.find((ship) => ship.name === name);
  const rival = new SocketPlayer(server.url);
  let replayUrl = "";

  await step("home", async () => {
    await driver.open(`${server.url}?debug`);
    await expectText("Solo Holdout");
    await driver.evaluate(() => document.querySelector<HTMLInputElement>("#name").select());
    await driver.evaluate(() => document.querySelector<HTMLInputElement>("#name").focus());
    for (const letter of "ada") for (const direction of ["down", "up"] as const) await driver.key(letter, direction);
  });

  await step("lobby", async () => {
    await press("Lobbies");
    await press("Create lobby");
    await expectText("Room code");
    const [qr, link] = await driver.evaluate(() =>
      [".invitation .qr", ".invitation .field"].map((selector) => {
        const element = document.querySelector(selector);
        element.scrollIntoView({ block: "center" });
        const { left, right } = element.getBoundingClientRect();
        return { left, right };
      }),
    );
    expect(qr.right - qr.left).toBeGreaterThan(80);
    expect(qr.right).toBeLessThan(link.left);
    await rival.join("Bo", [...server.rooms.keys()][0]);
    await rival.request({ type: "ready", ready: true });
  });

  await step("fight", async () => {
    await press("Ready");
    await expect.poll(async () => (await view())?.me).toBeTruthy();
    const [ada, bo] = [shipOf("ada"), shipOf("Bo")];
    const { y } = ada;
    await driver.key("s", "down");
    await expect.poll(() => ada.y, { intervals: [50] }).toBeGreaterThan(y + 30);
    await driver.key("s", "up");
    await expect.poll(() => Math.abs(ada.vy)).toBeLessThan(1);

    spawnShip(server.matchOf().world, ada, { x: 1200, y: 800 });
    spawnShip(server.matchOf().world, bo, { x: 1350, y: 800 });
    Object.assign(bo, { shielded: false, health: 1 });
    Object.assign(ada, { weapon: weaponOf(["cone"]), embers: 500 });
    await expect.poll(() => clickInWorld(bo).then(() => ada.kills), { intervals: [300] }).toBe(1);
  });

  await step("build", async () => {
    await press("Basic turret");
    await expectText("to cancel");
    await clickInWorld({ x: 1200, y: 650 });
    await expect.poll(async () => (await view()).turrets).toHaveLength(1);
  });

  await step("back", async () => {
    await driver.evaluate(() => history.back());
    await expectText("Leave match");
  });

  await step("reload", async () => {
    await press("Resume");
    await driver.open(await driver.evaluate(() => location.href));
    await expectText("Boost");
    expect((await view()).me).toBe(String(shipOf("ada").id));
  });

  await step("results", async () => {
    shipOf("ada").kills = 99;
    await expectText("Victory");
    await rival.leave();
    await expectText("Watch replay");
    replayUrl = await driver.evaluate(() => document.querySelector<HTMLAnchorElement>("a[href*='replay=']").href);
    await press("Leave");
    await expect.poll(view).toBeNull();
  });

  await step("replay", async () => {
    await driver.open(`${replayUrl}&t=1&debug`);
    await expectText("Bo");
    await expect.poll(async () => (await view())?.ships.length).toBe(2);
    const { tick } = await view();
    await expect.poll(async () => (await view()).tick).toBeGreaterThan(tick + 10);
  });

  await step("workshop", async () => {
    await driver.open(`${server.url}?workshop&debug`);
    await expectText("Boost");
    await press("Parts and creatures");
    await press("Laser");
    await press("Creatures");
    await press("Dummy");
    await press("Try it");
    await driver.key("f", "down");
    await expect.poll(async () => (await view()).rays).toMatchObject([{ kind: "laser", growth: 1 }]);
  });

  // This warning must be the only one. It also shows that the console is really being read.
  await driver.evaluate(() => console.warn("The journey is over."));
  await expect.poll(driver.consoleProblems).toEqual([expect.stringContaining("The journey is over.")]);
});
