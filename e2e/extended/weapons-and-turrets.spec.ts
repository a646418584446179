import { expect } from "@playwright/test";
import { SHIP } from "../../shared/content/ship.ts";
import { TURRET_KINDS, TURRETS } from "../../shared/content/turrets.ts";
import { angleTo, distance, distanceToSegment, pointAlong } from "../../shared/core/vector.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import type { BrowserPlayer } from "../browser/journeys/browser-player.ts";
import { test } from "../browser/journeys/fixtures.ts";
import { QUIET_SERVER } from "../browser/journeys/quiet-server.ts";

test.use({ serverOptions: QUIET_SERVER });

const SHOOTER = { x: 1100, y: 800 };
const TARGET = { x: 1400, y: 800 };
const SITE = { x: 1230, y: 720 };

/** Records the shots, rays and hits of every frame that the page draws. */
function record(): void {
  window.recorded = { shots: [], rays: [], landed: [] };
  const keep = () => {
    const view = window.emberdeep?.view();
    if (view) {
      recorded.shots.push(...view.shots);
      recorded.rays.push(...view.rays);
      recorded.landed.push(...view.events.filter(({ type }) => type === "landed"));
    }
    requestAnimationFrame(keep);
  };
  keep();
}

/** Records the server's hits on the target, and heals the target every tick so that it survives. */
function watchHits(match, target) {
  const hits = [];
  const { advance } = match;
  match.advance = (inputs) => {
    const events = advance(inputs);
    hits.push(...events.filter((event) => event.type === "landed" && event.target === target.id));
    target.health = SHIP.health;
    return events;
  };
  return hits;
}

/** Waits until a player has drawn this shooter's fire, and checks it against where the server says that it hit. */
async function expectAgreement(player: BrowserPlayer, { by, kind, from, target, hits }) {
  const recordedFire = async () => {
    // Filtered in the page and sent as JSON text, because the process that decodes it also runs the server.
    const filtered = await player.page.evaluate(
      ([by, kind, target]) =>
        JSON.stringify({
          shots: recorded.shots.filter((shot) => shot.by === by && shot.kind === kind),
          tips: recorded.rays
            .filter((ray) => ray.by === by && ray.kind === kind && ray.hit?.target === target)
            .map(({ points }) => points.at(-1)),
          sparks: recorded.landed.filter((event) => event.kind === kind && event.target === target),
        }),
      [by, kind, target],
    );
    const { shots, tips, sparks } = JSON.parse(filtered);
    // A predicted shot has a negative id until the server assigns one.
    const didHit = ({ id }) => Number(id) < 0 || hits.some(({ shot }) => shot === Number(id));
    return { shots: shots.filter(didHit), tips, sparks };
  };
  const seen = async () => {
    const { shots, tips, sparks } = await recordedFire();
    return {
      fire: shots.length + tips.length > 0,
      sparks: sparks.length > 0,
      hit: hits.some((hit) => hit.kind === kind),
    };
  };
  await expect.poll(seen, { message: player.name, intervals: [250] }).toEqual({ fire: true, sparks: true, hit: true });
  const { shots, tips, sparks } = await recordedFire();
  const offBy = (measure) => Math.min(...hits.filter((hit) => hit.kind === kind).map(measure));
  for (const end of [...tips, ...sparks]) expect(offBy((hit) => distance(end, hit))).toBeLessThan(SHIP.radius / 2);
  const offLine = (shot, hit) => distanceToSegment(shot, from, pointAlong(from, angleTo(from, hit), 2000));
  for (const shot of shots) expect(offBy((hit) => offLine(shot, hit))).toBeLessThan(SHIP.radius / 2);
}

test("both players see each emitter and each turret hit where the server says", async ({ openPlayer, server }) => {
  test.slow();
  const players = await Promise.all([openPlayer("Ada", { before: record }), openPlayer("Bo", { before: record })]);
  const [ada, bo] = players;
  const { keyboard, mouse } = ada.page;
  await ada.play();
  await bo.play();
  await ada.placeAt(SHOOTER);
  await bo.placeAt(TARGET);
  await expect.poll(() => ada.renderedShip(bo)).toMatchObject(TARGET);
  const match = server.matchOf();
  const hits = watchHits(match, bo.ship);
  const expectBothToAgree = (by, kind, from) =>
    Promise.all(players.map((player) => expectAgreement(player, { by, kind, from, target: bo.ship.id, hits })));
  const clearRecordings = () =>
    Promise.all(players.map(({ page }) => page.evaluate(() => (recorded = { shots: [], rays: [], landed: [] }))));

  await ada.pointAt(TARGET);
  for (const emitter of ["bolt", "rocket", "beam", "laser"]) {
    await test.step(emitter, async () => {
      ada.ship.weapon = weaponOf([emitter]);
      await expect.poll(() => ada.renderedShip(ada)).toMatchObject({ weapon: { emitter } });
      await mouse.down();
      await expectBothToAgree(ada.ship.id, emitter, SHOOTER);
      await mouse.up();
    });
  }

  await test.step("an invalid placement shows the reason", async () => {
    ada.ship.embers = 0;
    await keyboard.press("Digit1");
    await ada.pointAt({ x: 820, y: 800 });
    await ada.expectText("That spot is in a wall.");
    await ada.pointAt({ x: 1600, y: 800 });
    await ada.expectText("That is too far away.");
    await ada.pointAt(SITE);
    await ada.expectText(`You need ${TURRETS.basic.cost} more embers.`);
    await keyboard.press("Escape");
    await expect(ada.page.getByText("more embers")).toBeHidden();
    ada.ship.embers = 900;
  });

  for (const [index, kind] of TURRET_KINDS.entries()) {
    await test.step(`${kind} turret`, async () => {
      await clearRecordings();
      for (let step = 0; step <= index; step++) await keyboard.press("KeyQ");
      await ada.expectText("to build here");
      await mouse.down();
      await mouse.up();
      await expect.poll(() => match.world.turrets.map((turret) => turret.kind)).toEqual([kind]);
      const [turret] = match.world.turrets;
      expect(distance(turret, SITE)).toBeLessThan(SHIP.radius);
      if (TURRETS[kind].cannon) await expectBothToAgree(turret.id, "turret-rocket", turret);
      await expect(ada.button(/^Upgrade/)).toBeVisible();
      await keyboard.press("KeyE");
      for (const player of players) {
        await expect.poll(async () => (await player.view()).turrets).toMatchObject([{ kind, level: 2 }]);
        await expect.poll(() => player.renderedShip(bo)).toMatchObject({ slowed: TURRETS[kind].slows });
      }
      await keyboard.press("KeyX");
      for (const player of players) await expect.poll(() => player.view()).toMatchObject({ turrets: [], shots: [] });
    });
  }
});
