import type { ModeStatus } from "../../../shared/modes/status.ts";
import type { Side, Team } from "../../../shared/world/sides.ts";
import type { ShipState } from "../../../shared/world/states.ts";
import { TEAM_NAMES } from "../wording.ts";

export type Standing = Pick<
  ShipState,
  "id" | "name" | "bot" | "side" | "weapon" | "kills" | "deaths" | "creatureKills" | "weaponDamage" | "turretDamage"
> & { place: number };

/** Best first. Equal scores share a place. */
export function standings(ships: readonly ShipState[], status: ModeStatus): Standing[] {
  const score = (ship: ShipState): number =>
    status.mode === "brawl" ? ship.kills : Math.round(ship.weaponDamage) + Math.round(ship.turretDamage);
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
      place: 1 + ships.filter((other) => score(other) > score(ship)).length,
    }));
}

export interface Verdict {
  title: string;
  tone: "won" | "lost" | "even";
  /** The winners, who come before the detail. */
  names: string[];
  detail: string;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** How a finished match went for one side, or for a spectator. */
export function verdict(status: ModeStatus, rows: readonly Standing[], mine: Side | null): Verdict | null {
  if (!status.over || status.mode === "workshop") return null;
  if (status.mode === "holdout") {
    const { wave, lastWave, endless } = status;
    if (status.phase === "won") {
      return { title: "Victory", tone: "won", names: [], detail: `The core held to the end of wave ${lastWave}.` };
    }
    const detail = `The core fell in wave ${wave}${endless ? `, ${wave - lastWave} past the last` : ` of ${lastWave}`}.`;
    return { title: endless ? "The deep wins at last" : "Defeat", tone: endless ? "even" : "lost", names: [], detail };
  }
  const { winners, teams, teamKills } = status;
  const names = teams
    ? winners.map((side) => TEAM_NAMES[side as Team])
    : rows.filter(({ side }) => winners.includes(side)).map(({ name }) => name);
  const kills = counted(teams ? Math.max(...teamKills) : (rows[0]?.kills ?? 0), "kill");
  if (winners.length !== 1) return { title: "A tie", tone: "even", names, detail: `finish level on ${kills}.` };
  const result = { names, detail: names.length > 0 ? `wins with ${kills}.` : "The winner has left." };
  if (mine === null) return { ...result, title: "Match over", tone: "even" };
  return winners.includes(mine)
    ? { ...result, title: "Victory", tone: "won" }
    : { ...result, title: "Defeat", tone: "lost" };
}
