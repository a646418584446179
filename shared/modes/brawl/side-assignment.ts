import { BRAWL } from "../../content/modes/brawl.ts";
import { FIRST_SOLO_SIDE, LAST_SIDE, type Side } from "../../content/sides.ts";
import { kill } from "../../sim/lifecycle/damage.ts";
import type { World } from "../../sim/world/world.ts";

const SOLO_SIDES = Array.from({ length: LAST_SIDE - FIRST_SOLO_SIDE + 1 }, (_, index) => FIRST_SOLO_SIDE + index);

function ownsEntities({ turrets, slowFields, projectiles }: World, side: Side): boolean {
  return [...turrets, ...slowFields, ...projectiles.map(({ source }) => source)].some((entity) => entity.side === side);
}

/** An unused side for a free-for-all. If possible, one with no turrets or shots of a player who left. */
export function freeSoloSide(world: World): Side {
  // Colours repeat after the usual number of seats, so a match of that size keeps to those sides.
  const vacant = SOLO_SIDES.slice(0, Math.max(BRAWL.seats, world.ships.length + 1)).filter((side) =>
    world.ships.every((ship) => ship.side !== side),
  );
  const side = vacant.find((candidate) => !ownsEntities(world, candidate)) ?? vacant[0];
  if (side === undefined) throw new Error("This Brawl has no side left for another ship.");
  // If every vacant side still has entities, the chosen side loses its turrets. Its shots end soon by themselves.
  for (const turret of world.turrets) if (turret.side === side) kill(world, turret, null);
  return side;
}
