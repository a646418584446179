import { SHIP, SPAWN_SAFETY } from "../../content/ship.ts";
import { distance, pointAlong, type Vec } from "../../core/vector.ts";
import type { Actor, Ship } from "../world/actors.ts";
import type { World } from "../world/world.ts";

const OFFSETS = [0, 1, 2, 3].flatMap((ring) => [0, 1, 2, 3, 4, 5].map((turn) => ({ reach: ring * 56, angle: turn })));

function effectiveDistance(world: World, spot: Vec, enemy: Actor): number {
  if (enemy.actorType === "creature") return distance(spot, enemy) + SPAWN_SAFETY.creatureBonus;
  const gap = distance(spot, enemy);
  return gap >= SPAWN_SAFETY.distance || world.terrain.isClear(enemy, spot) ? gap : gap + SPAWN_SAFETY.coverBonus;
}

function safety(world: World, ship: Ship, spot: Vec): number {
  let least = SPAWN_SAFETY.distance;
  for (const actor of world.targets.byId.values()) {
    if (actor.side !== ship.side) least = Math.min(least, effectiveDistance(world, spot, actor));
  }
  return least;
}

/** The spot itself or, if a ship or turret stands on it, a free one close by. */
export function freeSpotNear(world: World, spot: Vec): Vec {
  const isFree = (at: Vec): boolean =>
    world.terrain.isClear(spot, at, SHIP.radius) &&
    world.turrets.every((turret) => distance(at, turret) >= SHIP.radius + turret.radius) &&
    world.ships.every((ship) => !ship.alive || distance(at, ship) >= 2 * SHIP.radius);
  return OFFSETS.map(({ angle, reach }) => pointAlong(spot, angle, reach)).find(isFree) ?? spot;
}

/** The spot that is furthest from enemies, moved if it is occupied. */
export function safestSpawnPoint(world: World, ship: Ship, spots: readonly Vec[]): Vec {
  const scores = spots.map((spot) => safety(world, ship, spot));
  const best = Math.max(...scores);
  return freeSpotNear(world, world.random.pick(spots.filter((_, index) => scores[index] === best)));
}
