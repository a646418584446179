import { HOLDOUT, REVIVAL } from "../../content/modes/holdout.ts";
import { SHIP } from "../../content/ship.ts";
import { distance } from "../../core/vector.ts";
import { freeSpotNear, safestSpawnPoint } from "../../sim/lifecycle/spawn-points.ts";
import { spawnShip } from "../../sim/lifecycle/spawn-ship.ts";
import type { Ship } from "../../sim/world/actors.ts";
import type { World } from "../../sim/world/world.ts";

export function spawnByCore(world: World, ship: Ship): void {
  const { spawns, core } = world.map;
  const fromCore = (spot: (typeof spawns)[number]): number => distance(spot, core ?? spot);
  const nearest = spawns
    .toSorted((a, b) => fromCore(a) - fromCore(b))
    .slice(0, Math.max(HOLDOUT.minSpawnPoints, world.ships.length));
  spawnShip(world, ship, safestSpawnPoint(world, ship, nearest));
}

/** Respawns dead ships whose time is up. One that a teammate revives respawns where it died. */
export function reviveShips(world: World): void {
  for (const ship of world.ships) {
    if (ship.alive) continue;
    const helped = world.ships.some((mate) => mate.alive && distance(mate, ship) <= REVIVAL.reach);
    if (helped) ship.respawnAt -= REVIVAL.speedUp - 1;
    if (world.tick < ship.respawnAt) continue;
    ship.respawnAt = world.tick;
    if (helped) spawnShip(world, ship, freeSpotNear(world, ship));
    else spawnByCore(world, ship);
  }
}

export function repairAll(world: World): void {
  for (const turret of world.turrets) turret.health = turret.maxHealth;
  for (const ship of world.ships) {
    if (ship.alive) ship.health = SHIP.health;
    else spawnByCore(world, ship);
  }
}
