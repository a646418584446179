// Bots play full matches of each mode on the shipped maps.

import { expect, test } from "vitest";
import { isBoss } from "../../shared/content/bosses.ts";
import { Random } from "../../shared/core/random.ts";
import { ticks } from "../../shared/core/time.ts";
import { angleTo, distance } from "../../shared/core/vector.ts";
import { CORE_RADIUS } from "../../shared/maps/arena-map.ts";
import { directionToGoal } from "../../shared/maps/navigation.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { isUnderground } from "../../shared/sim/world/entity-states.ts";
import { loadMaps } from "./library.ts";

const { maps } = loadMaps();
const mapsFor = (mode) => maps.filter(({ modes }) => modes.includes(mode)).map((map) => [map.id, map]);
const STUCK = { ticks: ticks(10), pixels: 40 };
const MAX_WAVE_TICKS = ticks(240);

function start(mode, map, settings, seed = 1) {
  const defaults = { mode, map: map.id, teams: false, fillTo: 6, difficulty: "normal", lethalBats: false };
  return createMatch({ map, seed, settings: { ...defaults, ...settings } });
}

function mayStayStill(world, actor) {
  if (actor.actorType === "ship") return world.mode.status.phase === "build" || actor.firing;
  const atCore = world.map.core && distance(actor, world.map.core) < CORE_RADIUS + actor.radius + 10;
  // A burrower may surface again under the same turrets.
  return ["roosting", "surfacing"].includes(actor.activity) || (isBoss(actor.kind) && atCore);
}

/** Plays to the end, and lists whatever left the arena, entered a wall or stayed in one place without cause. */
function faultsIn(match) {
  const { world } = match;
  const { map, terrain } = world;
  const faults = new Set();
  const lastMoves = new WeakMap();
  while (!world.mode.status.over && faults.size === 0) {
    match.advance(new Map());
    if (world.tick % 10 !== 0) continue;
    for (const actor of [...world.ships, ...world.creatures]) {
      const { x, y } = actor;
      const report = (fault) => faults.add(`${actor.kind ?? "ship"} ${fault} at ${x}, ${y} on tick ${world.tick}`);
      const isInRock = terrain.overlaps(actor, 0) && actor.kind !== "prism" && !isUnderground(actor);
      if (!(x > 0 && y > 0 && x < map.width && y < map.height) || isInRock) report("is out");
      const position = lastMoves.get(actor);
      if (!position || !actor.alive || mayStayStill(world, actor) || distance(position, actor) > STUCK.pixels) {
        lastMoves.set(actor, { x, y, tick: world.tick });
      } else if (world.tick - position.tick > STUCK.ticks) report("is stuck");
    }
    const { phase, wave, waveAt } = world.mode.status;
    if (phase === "wave" && world.tick - waveAt > MAX_WAVE_TICKS) faults.add(`wave ${wave} does not end`);
  }
  return [...faults];
}

test.each(mapsFor("brawl"))("a Brawl on %s ends with no actor out of bounds or stuck", (_, map) => {
  for (const settings of [{ difficulty: "hard" }, { teams: true, fillTo: 16 }]) {
    const match = start("brawl", map, settings);
    expect(faultsIn(match)).toEqual([]);
    for (const ship of match.world.ships) expect(ship.weaponDamage).toBeGreaterThan(0);
    expect(match.world.ships.some(({ turretDamage }) => turretDamage > 0)).toBe(true);
  }
});

test.each(mapsFor("holdout"))("all fifteen waves on %s end with no actor out of bounds or stuck", (_, map) => {
  const match = start("holdout", map, { fillTo: 2 });
  // The core takes no damage, so every wave is played even if the bots would lose.
  match.world.mode.onCoreHit = () => {};
  expect(faultsIn(match)).toEqual([]);
  expect(match.world.mode.status).toMatchObject({ phase: "won", wave: 15 });
});

/** Waits 3 s, then flies to the nearest ship at half speed and fires at its position of 0.35 s ago, within 11°. */
function beginnerInput(world, me, random) {
  let input = { moveX: 0, moveY: 0, aim: 0, fire: false, boost: false };
  let lastSeen = null;
  return () => {
    if (world.tick % ticks(0.35) !== 0 || world.tick < ticks(3)) return input;
    const position = lastSeen;
    const enemies = world.ships.filter((ship) => ship !== me && ship.alive);
    const [nearest] = enemies.sort((a, b) => distance(me, a) - distance(me, b));
    lastSeen = nearest && { x: nearest.x, y: nearest.y };
    if (!position) return input;
    const direction = directionToGoal(world.map, me, position, me.radius);
    const aim = angleTo(me, position) + random.between(-0.2, 0.2);
    input = { moveX: direction.x / 2, moveY: direction.y / 2, aim, fire: distance(me, position) < 700, boost: false };
    return input;
  };
}

test.each(mapsFor("brawl"))(
  "on %s, a simulated beginner gets a kill against easy bots in the first minute",
  (_, map) => {
    const scored = [1, 2, 3, 4, 5, 6, 7, 8].filter((seed) => {
      const match = start("brawl", map, { difficulty: "easy" }, seed);
      const { world } = match;
      const me = match.join({ name: "Newcomer" });
      const pilot = beginnerInput(world, me, new Random(seed));
      while (me.kills === 0 && world.tick < ticks(60)) match.advance(new Map([[me.id, pilot()]]));
      return me.kills > 0;
    });
    expect(scored).toHaveLength(8);
  },
);

test.each(mapsFor("brawl"))("on %s, a simulated beginner sees a part and an enemy within ten seconds", (_, map) => {
  for (const seed of [1, 2, 3, 4]) {
    const match = start("brawl", map, { difficulty: "easy" }, seed);
    const { world } = match;
    const me = match.join({ name: "Newcomer" });
    const onScreen = ({ x, y }) => Math.abs(x - me.x) < 800 && Math.abs(y - me.y) < 450;
    const pilot = beginnerInput(world, me, new Random(seed));
    const seen = { part: false, enemy: false };
    while (world.tick < ticks(10)) {
      match.advance(new Map([[me.id, pilot()]]));
      seen.part ||= world.pickups.some((pickup) => pickup.part && onScreen(pickup));
      seen.enemy ||= [...world.ships, ...world.creatures].some((other) => other !== me && onScreen(other));
    }
    expect(seen).toEqual({ part: true, enemy: true });
  }
});
