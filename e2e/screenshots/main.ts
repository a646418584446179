// Takes the pictures in docs/pictures from the built game, played in Chromium against a real server.

import { fileURLToPath } from "node:url";
import { type Browser, chromium, type Page } from "@playwright/test";
import { TUTORIAL_STEPS } from "../../client/settings/settings.ts";
import { startServer } from "../../server/app/game-server.ts";
import { createLog } from "../../server/core/log.ts";
import { loadMaps } from "../../server/maps/library.ts";
import type { PartId } from "../../shared/content/parts.ts";
import { SHIP } from "../../shared/content/ship.ts";
import { ticks } from "../../shared/core/time.ts";
import { distance, type Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Match } from "../../shared/match/match.ts";
import { createMatch, type MatchOptions } from "../../shared/modes/create-match.ts";
import { spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { CHROMIUM } from "../harness/chromium.ts";
import { CLIENT_DIR } from "../harness/client-build.ts";
import { saveAppIcons } from "./app-icons.ts";
import { installFrameCapture } from "./frame-capture.ts";
import { saveMovingPicture } from "./moving-picture.ts";

const VIEWPORT = { width: 1600, height: 900 };
const CAPTURE_MS = 20_000;
const BUILDS: PartId[][] = [
  ["laser", "sine", "chain"],
  ["cone", "sine"],
  ["twin", "rocket", "explosion"],
  ["ring", "spiral"],
  ["cone", "homing", "airburst"],
  ["beam"],
  ["twin", "boomerang", "split"],
];

/** An open position a short distance from the boss, or near the middle of the map. */
function playerPosition({ pads, paths, width, height }: ArenaMap, boss: Vec | undefined): Vec {
  const middle = { x: width / 2, y: height / 2 };
  const cost = (spot: Vec): number => distance(spot, middle) + (boss ? 4 * Math.abs(distance(spot, boss) - 620) : 0);
  const besidePads = pads.map(({ x, y }) => ({ x: x - 70, y }));
  return [...besidePads, ...paths.flat()].sort((a, b) => cost(a) - cost(b))[0] ?? middle;
}

/** A match already in progress, in which the player has a strong weapon, is near the fighting, and doesn't die. */
function stagedMatch(options: MatchOptions): Match {
  const isSiege = options.settings.mode === "siege";
  const settings = { ...options.settings, fillTo: isSiege ? 12 : 4, difficulty: "normal" as const };
  const match = createMatch({ ...options, settings, seed: 3 });
  const { world } = match;
  const boss = (): (typeof world.creatures)[number] | undefined =>
    world.creatures.find(({ kind }) => kind === "brood-mother");
  while (isSiege ? world.tick < ticks(35) : !boss() && !world.mode.status.over) match.advance(new Map());
  const weapons = BUILDS.map(weaponOf);
  const placed = new Set<number>();
  return {
    ...match,
    advance(inputs) {
      const events = match.advance(inputs);
      const mother = boss();
      if (mother) mother.health = Math.max(mother.health, mother.maxHealth * 0.7);
      for (const [seat, ship] of world.ships.toReversed().entries()) {
        ship.weapon = weapons[seat % weapons.length] ?? ship.weapon;
        if (ship.bot) continue;
        Object.assign(ship, { health: Math.max(ship.health, SHIP.health * 0.8), offer: [] });
        if (!placed.has(ship.id)) spawnShip(world, ship, playerPosition(world.map, mother));
        placed.add(ship.id);
      }
      return events;
    },
  };
}

async function openGame(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: VIEWPORT });
  const settings = JSON.stringify({ version: 1, name: "Ada", quality: "high", learnt: TUTORIAL_STEPS });
  await page.addInitScript((stored) => localStorage.setItem("emberdeep.settings", stored), settings);
  await page.addInitScript(installFrameCapture);
  await page.goto(`${url}?debug`);
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  return page;
}

async function save(page: Page, name: string): Promise<void> {
  const path = fileURLToPath(new URL(`../../docs/pictures/${name}.jpg`, import.meta.url));
  // The net graph comes with ?debug, and isn't part of the game.
  await page.screenshot({ path, quality: 80, animations: "disabled", style: ".net-graph { display: none }" });
}

/** Fires at the nearest enemy, and saves the frame with the highest action score. */
async function captureMatch(page: Page, button: RegExp, name: string): Promise<void> {
  await page.evaluate(() => window.frameCapture.resume());
  await page.getByRole("button", { name: button }).click();
  await page.getByRole("region", { name: "Your ship" }).waitFor();
  await page.mouse.move(VIEWPORT.width / 2, VIEWPORT.height / 3);
  await page.mouse.down();
  const until = Date.now() + CAPTURE_MS;
  const shooting = (async (): Promise<void> => {
    while (Date.now() < until) {
      const angle = await page.evaluate(() => window.frameCapture.enemyAngle());
      await page.mouse.move(VIEWPORT.width / 2 + Math.cos(angle) * 300, VIEWPORT.height / 2 + Math.sin(angle) * 300);
      await page.waitForTimeout(100);
    }
  })();
  while (await page.evaluate((ms) => window.frameCapture.freezeOnBetterFrame(ms), until - Date.now())) {
    await save(page, name);
    await page.evaluate(() => window.frameCapture.resume());
  }
  await shooting;
  await page.close();
}

const { maps } = loadMaps();
const server = await startServer({
  ...{ port: 0, host: "127.0.0.1", clientDir: CLIENT_DIR, log: createLog("warn"), createMatch: stagedMatch },
  maps: maps.filter(({ id }) => ["cinder-hollow", "sunken-well", "twin-forges"].includes(id)),
  limits: { load: 100 },
});
const browser = await chromium.launch(CHROMIUM);
try {
  await saveAppIcons(browser);
  await saveMovingPicture(browser, maps.find(({ id }) => id === "cinder-hollow") as ArenaMap);
  const url = `http://127.0.0.1:${server.port}/`;
  const page = await openGame(browser, url);
  await page.evaluate(() => window.frameCapture.freezeOnBetterFrame(60_000));
  await save(page, "first-screen");
  await captureMatch(page, /^Siege$/, "siege");
  await captureMatch(await openGame(browser, url), /Solo Holdout/, "holdout");
} finally {
  await browser.close();
  await server.stop();
}
// Colyseus leaves timers behind that would keep the process alive.
process.exit();
