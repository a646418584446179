import { describe, expect, test } from "vitest";
import { BOT_SKILLS } from "../content/bots.ts";
import { TURRETS } from "../content/turrets.ts";
import { distance, distanceToSegment } from "../core/vector.ts";
import { kill } from "../sim/lifecycle/damage.ts";
import { addCreature } from "../sim/lifecycle/spawn-creature.ts";
import { grantChoices, OFFERABLE_PARTS } from "../sim/ships/part-offers.ts";
import { dropEmbers, dropPart } from "../sim/ships/pickups.ts";
import { weaponOf } from "../sim/weapons/weapon.ts";
import { stateHash } from "../sim/world/state-hash.ts";
import { matchScene } from "../testing/match-scene.ts";
import { pillar } from "../testing/scene.ts";
import { Bot } from "./bot.ts";
import { perceive } from "./perception.ts";

/** One bot with no embers, and one human ship that the test controls. */
function duel(botAt, personAt, { mode = "brawl", walls = [], ...options } = {}) {
  const game = matchScene(mode, { fillTo: 2, map: { walls }, timers: { buildSeconds: 1000 }, ...options });
  const person = game.join();
  game.tick();
  const bot = game.world.ships[1];
  Object.assign(bot, { x: botAt[0], y: botAt[1], embers: 0, shielded: false });
  Object.assign(person, { x: personAt[0], y: personAt[1], shielded: false });
  return { ...game, bot, person };
}

describe("what a bot knows", () => {
  test("it sees enemies on its screen that no wall hides, and knows only the position of others", () => {
    const seen = (at) => {
      const { world, bot } = duel([1000, 1000], at, { walls: [pillar([800, 1000])] });
      const { enemies, objective } = perceive(world, bot);
      expect(objective).toMatchObject({ x: at[0], y: at[1] });
      return enemies.length;
    };
    expect([seen([1790, 1000]), seen([1000, 1440])]).toEqual([1, 1]);
    expect([seen([1810, 1000]), seen([1000, 1460]), seen([600, 1000])]).toEqual([0, 0, 0]);
  });

  test.each(Object.keys(BOT_SKILLS))("on %s it takes its reaction time to open fire", (difficulty) => {
    const { bot, person, run, until } = duel([300, 300], [2800, 1800], { difficulty });
    run(1);
    Object.assign(person, { x: bot.x + 400, y: bot.y + 250 });
    const seconds = until(() => bot.firing);
    expect(seconds).toBeGreaterThanOrEqual(BOT_SKILLS[difficulty].reactionSeconds);
    expect(seconds).toBeLessThan(4);
  });
});

describe("what a bot does", () => {
  test("finds a path out of a dead end to its enemy", () => {
    const walls = [pillar([1300, 1000], 60, 800), pillar([1000, 600], 660, 60), pillar([1000, 1400], 660, 60)];
    const { person, until } = duel([1200, 1000], [1450, 1000], { walls });
    expect(until(() => !person.alive)).toBeLessThan(20);
  });

  test.each(OFFERABLE_PARTS)("kills a stationary ship with %s", (part) => {
    const { bot, person, until } = duel([1000, 1000], [1900, 1000], { difficulty: "hard" });
    bot.weapon = weaponOf([part]);
    expect(until(() => !person.alive)).toBeLessThan(20);
  });

  test("leads a moving target", () => {
    const { world, person, hold, until } = duel([1500, 700], [700, 1000], { difficulty: "hard" });
    hold(person, { moveX: 0.6 });
    until(() => person.health < 100, undefined, 4);
    const shot = world.projectiles.at(-1);
    const crossesAt = shot.x + ((person.y - shot.y) * shot.headingX) / shot.headingY;
    expect(crossesAt).toBeGreaterThan(person.x);
  });

  test("takes less damage when it dodges", () => {
    const damageTaken = (dodge) => {
      const { match, join, hold, run } = matchScene("brawl", { map: { walls: [] } });
      const [gunner, ship] = [join(), join()];
      Object.assign(gunner, { x: 1000, y: 1000 });
      Object.assign(ship, { x: 1550, y: 1000, embers: 0 });
      const bot = new Bot(match, ship, { ...BOT_SKILLS.hard, aggression: 0, dodge, boost: dodge });
      run(90, () => {
        const flight = distance(gunner, ship) / 1000;
        const aim = Math.atan2(ship.y + ship.vy * flight - gunner.y, ship.x + ship.vx * flight - gunner.x);
        hold(gunner, { fire: true, aim });
        hold(ship, bot.nextInput());
        ship.health = 100;
      });
      return gunner.weaponDamage;
    };
    expect(damageTaken(1)).toBeLessThan(0.8 * damageTaken(0));
  });

  test("collects embers and parts, but not a beam that would disable its motions", () => {
    const { world, bot, run } = duel([600, 600], [2900, 1900], { mode: "holdout" });
    bot.choices = 0;
    bot.offer = [];
    bot.weapon = weaponOf(["sine", "homing"]);
    dropPart(world, { x: 400, y: 600 }, "beam");
    dropPart(world, { x: 1100, y: 600 }, "chain");
    dropEmbers(world, { x: 800, y: 850 }, 7);
    run(8);
    expect(bot.embers).toBe(7);
    expect(bot.weapon).toEqual(weaponOf(["sine", "homing", "chain"]));
  });

  test("takes the parts that it is offered", () => {
    const { bot, run } = duel([300, 300], [2800, 1800]);
    grantChoices(bot, 2, 0);
    run(4);
    expect(bot.choices).toBe(0);
  });

  test("builds beside the paths, and then upgrades", () => {
    const { world, bot, run } = duel([300, 1700], [2800, 1800], { mode: "holdout" });
    bot.embers = 600;
    run(60);
    expect(world.turrets.length).toBeGreaterThanOrEqual(4);
    expect(world.turrets.some(({ level }) => level > 1)).toBe(true);
    const gaps = ([from, to]) => world.turrets.map((turret) => distanceToSegment(turret, from, to));
    const [upper, lower] = world.map.paths.map(gaps);
    for (const path of [upper, lower]) expect(Math.min(...path)).toBeLessThan(TURRETS.basic.range / 2);
    for (const [index, gap] of upper.entries()) expect(Math.min(gap, lower[index])).toBeLessThan(100);
  });

  test("revives a dead teammate", () => {
    const { world, person, until } = duel([600, 1500], [1100, 1500], { mode: "holdout" });
    addCreature(world, "armoured-crawler", { x: 100, y: 100 }, { route: [world.map.core] });
    kill(world, person, null);
    until(() => person.alive);
    expect(distance(person, { x: 1100, y: 1500 })).toBeLessThan(100);
  });
});

test.each([
  ["hard", "normal"],
  ["normal", "easy"],
])("a %s bot beats one on %s", (better, worse) => {
  const { match, join, hold, run } = matchScene("brawl");
  const bots = [better, worse].map((skill) => new Bot(match, join(), BOT_SKILLS[skill]));
  run(240, () => {
    for (const bot of bots) hold(bot.ship, bot.nextInput());
  });
  expect(bots[0].ship.kills).toBeGreaterThan(1.3 * bots[1].ship.kills);
});

test.each(["brawl", "holdout"])("a %s of bots is deterministic for a seed, and differs for another seed", (mode) => {
  const [first, again, other] = [7, 7, 8].map((seed) => {
    const map = { pads: [{ x: 900, y: 900 }], roosts: [{ x: 1500, y: 300 }] };
    const { world, run } = matchScene(mode, { fillTo: 4, seed, map });
    run(60);
    expect(world.ships.some(({ weaponDamage }) => weaponDamage > 0)).toBe(true);
    return stateHash(world);
  });
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});
