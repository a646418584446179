import { TEAMS, type Team } from "../content/sides.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { World } from "../sim/world/world.ts";

/** For a human, balances the humans first, because bots leave to make room. For a bot, balances all ships. */
export function smallerTeam(world: World, bot: boolean): Team {
  const weight = (ship: Ship): number => (ship.bot || bot ? 1 : 100);
  const [first = 0, second = 0] = TEAMS.map((team) =>
    world.ships.reduce((sum, ship) => sum + (ship.side === team ? weight(ship) : 0), 0),
  );
  return second < first ? TEAMS[1] : TEAMS[0];
}
