import { minBy } from "../../core/min-by.ts";
import type { Ship, Turret } from "../world/actors.ts";
import { shipById, type World } from "../world/world.ts";

export function turretsOf(world: World, ship: Ship): Turret[] {
  return world.turrets.filter(({ owner }) => owner === ship.id);
}

export function transferTurret(turret: Turret, ship: Ship): void {
  turret.owner = ship.id;
  turret.builderName = ship.name;
}

/** Gives each turret whose owner left to a teammate below the turret limit: humans first, then whoever has fewest. */
export function transferOwnerlessTurrets(world: World): void {
  const count = (ship: Ship): number => turretsOf(world, ship).length;
  for (const turret of world.turrets) {
    if (turret.owner === 0 || shipById(world, turret.owner)) continue;
    const team = world.ships.filter(
      (ship) => ship.side === turret.side && count(ship) < world.mode.buildRules.turretsPerShip,
    );
    const humans = team.filter(({ bot }) => !bot);
    const owner = minBy(humans.length > 0 ? humans : team, count);
    if (owner) transferTurret(turret, owner);
  }
}
