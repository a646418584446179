import { SHIP } from "../content/ship.ts";
import { TURRET_RADIUS } from "../content/turrets.ts";
import type { Ship } from "../world/ships.ts";
import { ahead, distance, type Vec } from "../world/vector.ts";
import type { Actor, World } from "../world/world.ts";

/** An enemy further off than this is no danger, so all such spawns are as good, and one is drawn by lot. */
const SAFE_DISTANCE = 900;
/** A wall between them is worth this much distance. */
const COVER = 250;
const CREATURE_ALLOWANCE = 350;
const NUDGES = [0, 1, 2, 3].flatMap((ring) => [0, 1, 2, 3, 4, 5].map((turn) => ({ reach: ring * 56, angle: turn })));

function room(world: World, spot: Vec, enemy: Actor): number {
  if (enemy.what === "creature") return distance(spot, enemy) + CREATURE_ALLOWANCE;
  const gap = distance(spot, enemy);
  return gap >= SAFE_DISTANCE || world.terrain.isClear(enemy, spot) ? gap : gap + COVER;
}

function safety(world: World, ship: Ship, spot: Vec): number {
  let least = SAFE_DISTANCE;
  for (const actor of world.targets.byId.values()) {
    if (actor.side !== ship.side) least = Math.min(least, room(world, spot, actor));
  }
  return least;
}

/** The spot itself or, if a ship or turret stands on it, a free one close by. */
export function freeSpotNear(world: World, spot: Vec): Vec {
  const isFree = (at: Vec): boolean =>
    world.terrain.isClear(spot, at, SHIP.radius) &&
    world.turrets.every((turret) => distance(at, turret) >= SHIP.radius + TURRET_RADIUS) &&
    world.ships.every((ship) => !ship.alive || distance(at, ship) >= 2 * SHIP.radius);
  return NUDGES.map(({ angle, reach }) => ahead(spot, angle, reach)).find(isFree) ?? spot;
}

/** Of these spots, the one furthest from harm. */
export function safestSpot(world: World, ship: Ship, spots: readonly Vec[]): Vec {
  const scores = spots.map((spot) => safety(world, ship, spot));
  const best = Math.max(...scores);
  return freeSpotNear(world, world.random.pick(spots.filter((_, index) => scores[index] === best)));
}
