import { SHIP } from "../../content/ship.ts";
import { type Ship, spawnShip } from "../../world/ships.ts";
import { distance } from "../../world/vector.ts";
import type { World } from "../../world/world.ts";
import { freeSpotNear, safestSpot } from "../spawns.ts";

export const REVIVAL = {
  /** The wait after a death. Alone there is nobody to help, so it is shorter. */
  seconds: 10,
  aloneSeconds: 4,
  /** A teammate this close to the wreck makes the wait pass this many times as fast. */
  reach: 150,
  haste: 5,
};

export function spawnByCore(world: World, ship: Ship): void {
  const { spawns, core } = world.map;
  const fromCore = (spot: (typeof spawns)[number]): number => distance(spot, core ?? spot);
  const nearest = spawns.toSorted((a, b) => fromCore(a) - fromCore(b)).slice(0, Math.max(4, world.ships.length));
  spawnShip(world, ship, safestSpot(world, ship, nearest));
}

/** A ship that is helped up comes back where it fell. */
export function tendWrecks(world: World): void {
  for (const ship of world.ships) {
    if (ship.alive) continue;
    const helped = world.ships.some((mate) => mate.alive && distance(mate, ship) <= REVIVAL.reach);
    if (helped) ship.respawnAt -= REVIVAL.haste - 1;
    if (world.tick < ship.respawnAt) continue;
    ship.respawnAt = world.tick;
    if (helped) spawnShip(world, ship, freeSpotNear(world, ship));
    else spawnByCore(world, ship);
  }
}

export function mendEverything(world: World): void {
  for (const turret of world.turrets) turret.health = turret.maxHealth;
  for (const ship of world.ships) {
    if (ship.alive) ship.health = SHIP.health;
    else spawnByCore(world, ship);
  }
}
