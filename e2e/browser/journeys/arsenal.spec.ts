import { expect } from "@playwright/test";
import { SHIP } from "../../../shared/content/ship.ts";
import { TURRET_KINDS, TURRETS } from "../../../shared/content/turrets.ts";
import { angleTo, distance, distanceToSegment, pointAlong } from "../../../shared/core/vector.ts";
import { weaponOf } from "../../../shared/sim/weapons/weapon.ts";
import { type Player, test } from "./player.ts";
import { QUIET_SERVER } from "./practice-ground.ts";

test.use({ serverOptions: QUIET_SERVER });

const SHOOTER = { x: 1100, y: 800 };
const TARGET = { x: 1400, y: 800 };
const SITE = { x: 1230, y: 720 };

/** Keeps the shots, rays and impacts of every frame that the page draws. */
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

/** The server's own list of hits on the target, which is healed so that it lasts. */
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
async function expectAgreement(player: Player, { by, kind, from, target, hits }) {
  const drawn = async () => {
    // Sifted in the page and sent as text, since the process that unpacks it is also running the server.
    const sifted = await player.page.evaluate(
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
    const { shots, tips, sparks } = JSON.parse(sifted);
    // A shot of one's own is drawn before the server has numbered it.
    const didHit = ({ id }) => Number(id) < 0 || hits.some(({ shot }) => shot === Number(id));
    return { shots: shots.filter(didHit), tips, sparks };
  };
  const seen = async () => {
    const { shots, tips, sparks } = await drawn();
    return {
      fire: shots.length + tips.length > 0,
      sparks: sparks.length > 0,
      hit: hits.some((hit) => hit.kind === kind),
    };
  };
  await expect.poll(seen, { message: player.name, intervals: [250] }).toEqual({ fire: true, sparks: true, hit: true });
  const { shots, tips, sparks } = await drawn();
  const offBy = (measure) => Math.min(...hits.filter((hit) => hit.kind === kind).map(measure));
  for (const end of [...tips, ...sparks]) expect(offBy((hit) => distance(end, hit))).toBeLessThan(SHIP.radius / 2);
  const offLine = (shot, hit) => distanceToSegment(shot, from, pointAlong(from, angleTo(from, hit), 2000));
  for (const shot of shots) expect(offBy((hit) => offLine(shot, hit))).toBeLessThan(SHIP.radius / 2);
}

test("both players see each emitter and each turret hit where the server says", async ({ arrive, server }) => {
  test.slow();
  const players = await Promise.all([arrive("Ada", { before: record }), arrive("Bo", { before: record })]);
  const [ada, bo] = players;
  const { keyboard, mouse } = ada.page;
  await ada.play();
  await bo.play();
  await ada.placeAt(SHOOTER);
  await bo.placeAt(TARGET);
  await expect.poll(() => ada.drawn(bo)).toMatchObject(TARGET);
  const match = server.matchOf();
  const hits = watchHits(match, bo.ship);
  const expectBothToAgree = (by, kind, from) =>
    Promise.all(players.map((player) => expectAgreement(player, { by, kind, from, target: bo.ship.id, hits })));
  const forget = () =>
    Promise.all(players.map(({ page }) => page.evaluate(() => (recorded = { shots: [], rays: [], landed: [] }))));

  await ada.pointAt(TARGET);
  for (const emitter of ["bolt", "rocket", "beam", "laser"]) {
    await test.step(emitter, async () => {
      ada.ship.weapon = weaponOf([emitter]);
      await expect.poll(() => ada.drawn(ada)).toMatchObject({ weapon: { emitter } });
      await mouse.down();
      await expectBothToAgree(ada.ship.id, emitter, SHOOTER);
      await mouse.up();
    });
  }

  await test.step("a refused spot says why", async () => {
    ada.ship.embers = 0;
    await keyboard.press("Digit1");
    await ada.pointAt({ x: 820, y: 800 });
    await ada.sees("That spot is in a wall.");
    await ada.pointAt({ x: 1600, y: 800 });
    await ada.sees("That is too far away.");
    await ada.pointAt(SITE);
    await ada.sees(`You need ${TURRETS.basic.cost} more embers.`);
    await keyboard.press("Escape");
    await expect(ada.page.getByText("more embers")).toBeHidden();
    ada.ship.embers = 900;
  });

  for (const [index, kind] of TURRET_KINDS.entries()) {
    await test.step(`${kind} turret`, async () => {
      await forget();
      for (let step = 0; step <= index; step++) await keyboard.press("KeyQ");
      await ada.sees("to build here");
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
        await expect.poll(() => player.drawn(bo)).toMatchObject({ slowed: TURRETS[kind].slows });
      }
      await keyboard.press("KeyX");
      for (const player of players) await expect.poll(() => player.view()).toMatchObject({ turrets: [], shots: [] });
    });
  }
});
