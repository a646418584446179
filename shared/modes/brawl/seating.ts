import type { Ship } from "../../world/ships.ts";
import { FIRST_LONE_SIDE, LAST_SIDE, type Side, TEAMS, type Team } from "../../world/sides.ts";
import { type World, withdraw } from "../../world/world.ts";

const LONE_SIDES = Array.from({ length: LAST_SIDE - FIRST_LONE_SIDE + 1 }, (_, index) => FIRST_LONE_SIDE + index);

/** People are spread evenly first, because bots make way for them. A bot evens out the ships. */
export function shorterTeam(world: World, bot: boolean): Team {
  const weight = (ship: Ship): number => (ship.bot || bot ? 1 : 100);
  const [first = 0, second = 0] = TEAMS.map((team) =>
    world.ships.reduce((sum, ship) => sum + (ship.side === team ? weight(ship) : 0), 0),
  );
  return second < first ? TEAMS[1] : TEAMS[0];
}

function hasRemains({ turrets, fields, projectiles }: World, side: Side): boolean {
  return [...turrets, ...fields, ...projectiles.map(({ source }) => source)].some((thing) => thing.side === side);
}

/** A side for a free-for-all. Nobody inherits a leaver's turrets or shots as friends. */
export function loneSide(world: World): Side {
  const vacant = LONE_SIDES.filter((side) => world.ships.every((ship) => ship.side !== side));
  const side = vacant.find((candidate) => !hasRemains(world, candidate)) ?? vacant[0];
  if (side === undefined) throw new Error("This Brawl has no side left for another ship.");
  // So many have come and gone that every side has leftovers. This one's make way.
  for (const turret of world.turrets) if (turret.side === side) withdraw(world, turret);
  world.fields = world.fields.filter((field) => field.side !== side);
  world.projectiles = world.projectiles.filter(({ source }) => source.side !== side);
  return side;
}
