// The storm: a deterministic stress scene, with far more entities than any real match.

import { scriptedMatch } from "../../e2e/harness/scripted-match.ts";
import { CAVERN } from "../../shared/content/sides.ts";
import { TURRET_KINDS } from "../../shared/content/turrets.ts";
import { Random } from "../../shared/core/random.ts";
import { DT } from "../../shared/core/time.ts";
import { angleTo, distanceToSegment, pointAlong, toward, type Vec } from "../../shared/core/vector.ts";
import type { Polygon } from "../../shared/maps/arena-map.ts";
import { terrainOf } from "../../shared/maps/terrain.ts";
import type { Match } from "../../shared/match/match.ts";
import { addCreature } from "../../shared/sim/lifecycle/spawn-creature.ts";
import { sourceOf } from "../../shared/sim/shots/fire-weapons.ts";
import { launchProjectile } from "../../shared/sim/shots/projectiles.ts";
import { addTurret } from "../../shared/sim/turrets/spawn-turret.ts";
import type { Launch } from "../../shared/sim/weapons/volley.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { type WeaponStats, weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";
import type { Input } from "../../shared/sim/world/input.ts";
import type { ShotSource } from "../../shared/sim/world/projectile.ts";
import type { World } from "../../shared/sim/world/world.ts";

const SIZE = { width: 3200, height: 1800 };
const COUNTS = { walls: 60, ships: 16, lasers: 8, creatures: 200, turrets: 32, alive: 2000 };
/** A quarter homing and a quarter sine. Slow shots, so that a thousand a second keep two thousand alive. */
const EMITTER_WEAPONS = [weaponOf(["homing"]), weaponOf(["sine"]), weaponOf([]), weaponOf([])].map((weapon) =>
  weaponStats(weapon, "spit"),
);
const CLEAR_FLIGHT_DISTANCE = 750;
/** For each emitter, so that the shots don't all start and end on the same tick. */
const MAX_SHOTS_PER_TICK = 7;
/** Every Nth shot belongs to a ship, so it can hit creatures too. The rest belong to the CAVERN side. */
const SHIP_SHOT_EVERY = 20;
const TOUGH = { toughness: 100 };

export interface Storm extends Match {
  /** How many the scripted emitters have fired. */
  readonly emitted: { count: number };
}

function randomWall(random: Random, index: number): Polygon {
  const centre = {
    x: ((index % 10) + random.between(0.3, 0.7)) * (SIZE.width / 10),
    y: (Math.floor(index / 10) + random.between(0.3, 0.7)) * (SIZE.height / 6),
  };
  const radius = random.between(28, 52);
  return Array.from({ length: 6 }, (_, corner) => pointAlong(centre, corner + random.between(0, 0.7), radius));
}

/** `scale` is a factor on the emitters: 0 leaves the storm without their projectiles. */
export function createStorm(scale = 1): Storm {
  const random = new Random(7);
  const outline = { ...SIZE, walls: Array.from({ length: COUNTS.walls }, (_, index) => randomWall(random, index)) };
  const terrain = terrainOf(outline);
  const randomOpenPoint = (): Vec => {
    const point = {
      x: Math.round(random.between(60, SIZE.width - 60)),
      y: Math.round(random.between(60, SIZE.height - 60)),
    };
    return terrain.overlaps(point, 40) ? randomOpenPoint() : point;
  };
  const spawns = Array.from({ length: COUNTS.ships }, () => ({ ...randomOpenPoint(), team: null }));
  const turretPositions = Array.from({ length: COUNTS.turrets }, randomOpenPoint);
  const randomLaunch = (): Launch => {
    const from = randomOpenPoint();
    const angle = random.between(-Math.PI, Math.PI);
    const to = pointAlong(from, angle, CLEAR_FLIGHT_DISTANCE);
    const open =
      terrain.isClear(from, to, 12) && turretPositions.every((point) => distanceToSegment(point, from, to) > 40);
    return open ? { ...from, angle, muzzle: 0, lock: 0 } : randomLaunch();
  };
  const launches = Array.from({ length: 4001 }, randomLaunch);
  const emitters: { stats: WeaponStats; cavernSource: ShotSource; shipSource: ShotSource }[] = [];
  const emitted = { count: 0 };

  /** Each emitter keeps a quarter of the shots alive, and fires new ones as they end. */
  function emit(world: World): void {
    for (const { stats, cavernSource, shipSource } of emitters) {
      for (let due = Math.min(cavernSource.quota.left, MAX_SHOTS_PER_TICK * scale); due > 0; due--) {
        const count = emitted.count++;
        const source = count % SHIP_SHOT_EVERY === 0 ? shipSource : cavernSource;
        launchProjectile(world, stats, source, launches[count % launches.length] as Launch, world.tick + 1);
      }
    }
  }

  /** Each ship circles its spawn point. Those with lasers fire them outward as they turn. */
  function scriptedInput(world: World, ship: Ship, seat: number): [number, Input] {
    const spawn = spawns[seat] as Vec;
    const direction = toward(ship, pointAlong(spawn, world.tick * DT * 2 + seat, 200));
    return [
      ship.id,
      { moveX: direction.x, moveY: direction.y, aim: angleTo(spawn, ship), fire: seat < COUNTS.lasers, boost: false },
    ];
  }

  const match = scriptedMatch({
    map: { ...outline, spawns },
    beforeStep: (world) => new Map(world.ships.map((ship, seat) => scriptedInput(world, ship, seat))),
    afterStep: emit,
  });
  const { world } = match;
  const ships = spawns.map((_, seat) => match.join({ name: `Ship ${seat + 1}` }));
  for (const [seat, ship] of ships.slice(0, COUNTS.lasers).entries()) {
    ship.weapon = weaponOf(["laser", seat % 2 === 0 ? "sine" : "homing"]);
  }
  for (const [index, point] of turretPositions.entries()) {
    const kind = TURRET_KINDS[index % TURRET_KINDS.length] ?? "basic";
    Object.assign(addTurret(world, kind, point, ships[index % ships.length] ?? null), { health: 1e4, maxHealth: 1e4 });
  }
  const patrols = Array.from({ length: 20 }, () => Array.from({ length: 4 }, randomOpenPoint));
  for (let index = 0; index < COUNTS.creatures; index++) {
    const patrol = patrols[index % patrols.length] as Vec[];
    const route = Array.from({ length: 4000 }, (_, leg) => patrol[(leg + index) % patrol.length] as Vec);
    addCreature(world, index % 2 === 0 ? "bat" : "crawler", randomOpenPoint(), { ...TOUGH, route });
  }
  for (const stats of EMITTER_WEAPONS) {
    const quota = { left: (COUNTS.alive * scale) / EMITTER_WEAPONS.length };
    const shipSource = { ...sourceOf(ships[0] as Ship), quota, strength: 0.05 };
    emitters.push({ stats, shipSource, cavernSource: { ...shipSource, by: 0, side: CAVERN } });
  }
  return { ...match, emitted };
}
