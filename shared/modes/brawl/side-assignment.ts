import { FIRST_SOLO_SIDE, LAST_SIDE, type Side, TEAMS, type Team } from "../../content/sides.ts";
import { kill } from "../../sim/lifecycle/damage.ts";
import type { Ship } from "../../sim/world/actors.ts";
import type { World } from "../../sim/world/world.ts";

const SOLO_SIDES = Array.from({ length: LAST_SIDE - FIRST_SOLO_SIDE + 1 }, (_, index) => FIRST_SOLO_SIDE + index);

/** For a human, balances the humans first, because bots leave to make room. For a bot, balances all ships. */
export function smallerTeam(world: World, bot: boolean): Team {
  const weight = (ship: Ship): number => (ship.bot || bot ? 1 : 100);
  const [first = 0, second = 0] = TEAMS.map((team) =>
    world.ships.reduce((sum, ship) => sum + (ship.side === team ? weight(ship) : 0), 0),
  );
  return second < first ? TEAMS[1] : TEAMS[0];
}

function ownsEntities({ turrets, slowFields, projectiles }: World, side: Side): boolean {
  return [...turrets, ...slowFields, ...projectiles.map(({ source }) => source)].some((entity) => entity.side === side);
}

/** An unused side for a free-for-all. If possible, one with no turrets or shots of a player who left. */
export function freeSoloSide(world: World): Side {
  const vacant = SOLO_SIDES.filter((side) => world.ships.every((ship) => ship.side !== side));
  const side = vacant.find((candidate) => !ownsEntities(world, candidate)) ?? vacant[0];
  if (side === undefined) throw new Error("This Brawl has no side left for another ship.");
  // If every vacant side still has entities, the chosen side loses its turrets. Its shots end soon by themselves.
  for (const turret of world.turrets) if (turret.side === side) kill(world, turret, null);
  return side;
}
