// The shipped maps, the modes and the bots together.

import { expect, test } from "vitest";
import { CREATURES } from "../../shared/content/creatures.ts";
import { Random } from "../../shared/core/random.ts";
import { ticks } from "../../shared/core/time.ts";
import { angleTo, distance } from "../../shared/core/vector.ts";
import { CORE_RADIUS } from "../../shared/maps/arena-map.ts";
import { directionToGoal } from "../../shared/maps/flow-field.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { loadMaps } from "./library.ts";

const { maps } = loadMaps();
const mapsFor = (mode) => maps.filter(({ modes }) => modes.includes(mode)).map((map) => [map.id, map]);
const STUCK = { ticks: ticks(10), pixels: 40 };
const LONGEST_WAVE = ticks(240);

function start(mode, map, settings, seed = 1) {
  const usual = { mode, map: map.id, teams: false, fillTo: 6, difficulty: "normal", lethalBats: false };
  return createMatch({ map, seed, settings: { ...usual, ...settings } });
}

function mayRest(world, actor) {
  if (actor.actorType === "ship") return world.mode.status.phase === "build" || actor.firing;
  const gnawing = world.map.core && distance(actor, world.map.core) < CORE_RADIUS + actor.radius + 10;
  return actor.activity === "roosting" || (CREATURES[actor.kind].body === "mother" && gnawing);
}

/** Plays to the end, and lists whatever left the arena, entered a wall or stayed in one place without cause. */
function faultsIn(match) {
  const { world } = match;
  const { map, terrain } = world;
  const faults = new Set();
  const landmarks = new WeakMap();
  while (!world.mode.status.over && faults.size === 0) {
    match.advance(new Map());
    if (world.tick % 10 !== 0) continue;
    for (const actor of [...world.ships, ...world.creatures]) {
      const { x, y } = actor;
      const report = (fault) => faults.add(`${actor.kind ?? "ship"} ${fault} at ${x}, ${y} on tick ${world.tick}`);
      if (!(x > 0 && y > 0 && x < map.width && y < map.height) || terrain.overlaps(actor, 0)) report("is out");
      const mark = landmarks.get(actor);
      if (!mark || !actor.alive || mayRest(world, actor) || distance(mark, actor) > STUCK.pixels) {
        landmarks.set(actor, { x, y, tick: world.tick });
      } else if (world.tick - mark.tick > STUCK.ticks) report("is stuck");
    }
    const { phase, wave, waveAt } = world.mode.status;
    if (phase === "wave" && world.tick - waveAt > LONGEST_WAVE) faults.add(`wave ${wave} does not end`);
  }
  return [...faults];
}

test.each(mapsFor("brawl"))("a Brawl on %s is fought to its end with nothing lost or stuck", (_, map) => {
  for (const settings of [{ difficulty: "hard" }, { teams: true, fillTo: 16 }]) {
    const match = start("brawl", map, settings);
    expect(faultsIn(match)).toEqual([]);
    for (const ship of match.world.ships) expect(ship.weaponDamage).toBeGreaterThan(0);
    expect(match.world.ships.some(({ turretDamage }) => turretDamage > 0)).toBe(true);
  }
});

test.each(mapsFor("holdout"))("all fifteen waves on %s end, with nothing lost or stuck", (_, map) => {
  const match = start("holdout", map, { fillTo: 2 });
  // However the bots fare, every wave is played.
  match.world.mode.onCoreHit = () => {};
  expect(faultsIn(match)).toEqual([]);
  expect(match.world.mode.status).toMatchObject({ phase: "won", wave: 15 });
});

/** Reads for 3 s, then heads for the nearest ship at half speed and fires at where it lately was, give or take 11°. */
function clumsyPilot(world, me, random) {
  let input = { moveX: 0, moveY: 0, aim: 0, fire: false, boost: false };
  let noticed = null;
  return () => {
    if (world.tick % ticks(0.35) !== 0 || world.tick < ticks(3)) return input;
    const mark = noticed;
    const rivals = world.ships.filter((ship) => ship !== me && ship.alive);
    const [nearest] = rivals.sort((a, b) => distance(me, a) - distance(me, b));
    noticed = nearest && { x: nearest.x, y: nearest.y };
    if (!mark) return input;
    const way = directionToGoal(world.map, me, mark, me.radius);
    const aim = angleTo(me, mark) + random.between(-0.2, 0.2);
    input = { moveX: way.x / 2, moveY: way.y / 2, aim, fire: distance(me, mark) < 700, boost: false };
    return input;
  };
}

test.each(mapsFor("brawl"))("on %s, a clumsy newcomer scores against easy bots in the first minute", (_, map) => {
  const scored = [1, 2, 3, 4, 5, 6, 7, 8].filter((seed) => {
    const match = start("brawl", map, { difficulty: "easy" }, seed);
    const { world } = match;
    const me = match.join({ name: "Newcomer" });
    const pilot = clumsyPilot(world, me, new Random(seed));
    while (me.kills === 0 && world.tick < ticks(60)) match.advance(new Map([[me.id, pilot()]]));
    return me.kills > 0;
  });
  expect(scored).toHaveLength(8);
});

test.each(mapsFor("brawl"))("on %s, that newcomer sees a part and an enemy in ten seconds", (_, map) => {
  for (const seed of [1, 2, 3, 4]) {
    const match = start("brawl", map, { difficulty: "easy" }, seed);
    const { world } = match;
    const me = match.join({ name: "Newcomer" });
    const onScreen = ({ x, y }) => Math.abs(x - me.x) < 800 && Math.abs(y - me.y) < 450;
    const pilot = clumsyPilot(world, me, new Random(seed));
    const met = { part: false, enemy: false };
    while (world.tick < ticks(10)) {
      match.advance(new Map([[me.id, pilot()]]));
      met.part ||= world.pickups.some((pickup) => pickup.part && onScreen(pickup));
      met.enemy ||= [...world.ships, ...world.creatures].some((other) => other !== me && onScreen(other));
    }
    expect(met).toEqual({ part: true, enemy: true });
  }
});
