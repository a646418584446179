import { type Side, TEAMS, type Team } from "../../content/sides.ts";
import type { Ship } from "../../sim/world/actors.ts";
import type { World } from "../../sim/world/world.ts";
import type { PerTeam } from "./status.ts";

export function perTeam<T>(value: (team: Team) => T): PerTeam<T> {
  return [value(TEAMS[0]), value(TEAMS[1])];
}

export function ofTeam<T>(values: PerTeam<T>, team: Side): T {
  return values[team === TEAMS[0] ? 0 : 1];
}

export function otherTeam(team: Side): Team {
  return team === TEAMS[0] ? TEAMS[1] : TEAMS[0];
}

export function shipsOf(world: World, team: Side): Ship[] {
  return world.ships.filter(({ side }) => side === team);
}
