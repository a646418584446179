import { modeOf } from "../../../shared/modes/registry.ts";
import type { ShipState } from "../../../shared/sim/world/entity-states.ts";
import type { ModeStatus } from "../../../shared/sim/world/world.ts";

export type Standing = Pick<
  ShipState,
  "id" | "name" | "bot" | "side" | "weapon" | "kills" | "deaths" | "creatureKills" | "weaponDamage" | "turretDamage"
> & { rank: number };

/** Best first. Equal scores share a rank. */
export function standings(ships: readonly ShipState[], status: ModeStatus): Standing[] {
  const { score } = modeOf(status);
  return ships
    .toSorted((a, b) => score(b) - score(a) || a.deaths - b.deaths || a.id - b.id)
    .map((ship) => ({
      id: ship.id,
      name: ship.name,
      bot: ship.bot,
      side: ship.side,
      weapon: ship.weapon,
      kills: ship.kills,
      deaths: ship.deaths,
      creatureKills: ship.creatureKills,
      weaponDamage: Math.round(ship.weaponDamage),
      turretDamage: Math.round(ship.turretDamage),
      rank: 1 + ships.filter((other) => score(other) > score(ship)).length,
    }));
}
