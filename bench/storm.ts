// The storm: far more than any real match holds, and the same on every run.

import { CAVERN, enemiesOf } from "../shared/content/sides.ts";
import { TURRET_KINDS } from "../shared/content/turrets.ts";
import { Random } from "../shared/core/random.ts";
import { DT } from "../shared/core/time.ts";
import { angleTo, distanceToSegment, pointAlong, toward, type Vec } from "../shared/core/vector.ts";
import type { Polygon } from "../shared/maps/arena-map.ts";
import { terrainOf } from "../shared/maps/terrain.ts";
import type { Match } from "../shared/match/match.ts";
import { addCreature } from "../shared/sim/lifecycle/spawn-creature.ts";
import { sourceOf } from "../shared/sim/shots/fire-weapons.ts";
import { launchProjectile } from "../shared/sim/shots/projectiles.ts";
import { addTurret } from "../shared/sim/turrets/spawn-turret.ts";
import type { Launch } from "../shared/sim/weapons/volley.ts";
import { weaponOf } from "../shared/sim/weapons/weapon.ts";
import { type WeaponStats, weaponStats } from "../shared/sim/weapons/weapon-stats.ts";
import type { Ship } from "../shared/sim/world/actors.ts";
import type { Input } from "../shared/sim/world/input.ts";
import type { ShotSource } from "../shared/sim/world/projectile.ts";
import type { World } from "../shared/sim/world/world.ts";
import { scriptedMatch } from "./scripted-match.ts";

const SIZE = { width: 3200, height: 1800 };
const COUNTS = { walls: 60, ships: 16, lasers: 8, creatures: 200, turrets: 32, alive: 2000 };
/** A quarter homing and a quarter sine. Slow shots, so that a thousand a second keep two thousand alive. */
const AMMO = [weaponOf(["homing"]), weaponOf(["sine"]), weaponOf([]), weaponOf([])].map((weapon) =>
  weaponStats(weapon, "spit"),
);
const LANE_LENGTH = 750;
/** For each emitter, so that the shots don't all set out, and end, together. */
const MOST_IN_A_TICK = 7;
/** One shot in so many is a ship's, and hits creatures too. The rest are the cavern's. */
const SHIP_SHOT_EVERY = 20;
const TOUGH = { toughness: 100 };

export interface Storm extends Match {
  /** How many the scripted emitters have fired. */
  readonly emitted: { count: number };
}

function rock(random: Random, index: number): Polygon {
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
  const outline = { ...SIZE, walls: Array.from({ length: COUNTS.walls }, (_, index) => rock(random, index)) };
  const terrain = terrainOf(outline);
  const openSpot = (): Vec => {
    const spot = {
      x: Math.round(random.between(60, SIZE.width - 60)),
      y: Math.round(random.between(60, SIZE.height - 60)),
    };
    return terrain.overlaps(spot, 40) ? openSpot() : spot;
  };
  const spawns = Array.from({ length: COUNTS.ships }, () => ({ ...openSpot(), team: null }));
  const emplacements = Array.from({ length: COUNTS.turrets }, openSpot);
  const lane = (): Launch => {
    const from = openSpot();
    const angle = random.between(-Math.PI, Math.PI);
    const to = pointAlong(from, angle, LANE_LENGTH);
    const open = terrain.isClear(from, to, 12) && emplacements.every((spot) => distanceToSegment(spot, from, to) > 40);
    return open ? { ...from, angle, muzzle: 0, lock: 0 } : lane();
  };
  const lanes = Array.from({ length: 4001 }, lane);
  const emitters: { stats: WeaponStats; ofCavern: ShotSource; ofShip: ShotSource }[] = [];
  const emitted = { count: 0 };

  /** Each emitter's quota is its quarter of the shots, which it tops up as they end. */
  function emit(world: World): void {
    for (const { stats, ofCavern, ofShip } of emitters) {
      for (let due = Math.min(ofCavern.quota.left, MOST_IN_A_TICK * scale); due > 0; due--) {
        const count = emitted.count++;
        const source = count % SHIP_SHOT_EVERY === 0 ? ofShip : ofCavern;
        launchProjectile(world, stats, source, lanes[count % lanes.length] as Launch, world.tick + 1);
      }
    }
  }

  /** Each ship circles its own spot. Those with lasers sweep them round. */
  function pilot(world: World, ship: Ship, seat: number): [number, Input] {
    const home = spawns[seat] as Vec;
    const way = toward(ship, pointAlong(home, world.tick * DT * 2 + seat, 200));
    return [
      ship.id,
      { moveX: way.x, moveY: way.y, aim: angleTo(home, ship), fire: seat < COUNTS.lasers, boost: false },
    ];
  }

  const match = scriptedMatch({
    map: { ...outline, spawns },
    before: (world) => new Map(world.ships.map((ship, seat) => pilot(world, ship, seat))),
    after: emit,
  });
  const { world } = match;
  const ships = spawns.map((_, seat) => match.join({ name: `Ship ${seat + 1}` }));
  for (const [seat, ship] of ships.slice(0, COUNTS.lasers).entries()) {
    ship.weapon = weaponOf(["laser", seat % 2 === 0 ? "sine" : "homing"]);
  }
  for (const [index, spot] of emplacements.entries()) {
    const kind = TURRET_KINDS[index % TURRET_KINDS.length] ?? "basic";
    Object.assign(addTurret(world, kind, spot, ships[index % ships.length] ?? null), { health: 1e4, maxHealth: 1e4 });
  }
  const tours = Array.from({ length: 20 }, () => Array.from({ length: 4 }, openSpot));
  for (let index = 0; index < COUNTS.creatures; index++) {
    const tour = tours[index % tours.length] as Vec[];
    const route = Array.from({ length: 4000 }, (_, leg) => tour[(leg + index) % tour.length] as Vec);
    addCreature(world, index % 2 === 0 ? "bat" : "crawler", openSpot(), { ...TOUGH, route });
  }
  for (const stats of AMMO) {
    const quota = { left: (COUNTS.alive * scale) / AMMO.length };
    const ofShip = { ...sourceOf(ships[0] as Ship), quota, strength: 0.05 };
    emitters.push({ stats, ofShip, ofCavern: { ...ofShip, by: 0, side: CAVERN, mask: enemiesOf(CAVERN) } });
  }
  return { ...match, emitted };
}
