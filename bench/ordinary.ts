import { pointAlong } from "../shared/core/vector.ts";
import type { Match } from "../shared/match/match.ts";
import { createMatch } from "../shared/modes/create-match.ts";
import { despawn } from "../shared/sim/lifecycle/despawn.ts";
import { addCreature } from "../shared/sim/lifecycle/spawn-creature.ts";
import type { World } from "../shared/sim/world/world.ts";

export const ORDINARY = { ships: 8, bats: 20 };
const AMBUSH_DISTANCE = 300;

/** A bat that dies or goes to roost is soon replaced by one in sight of a ship, so that all of them are fighting. */
function keepBatsFighting(world: World): void {
  const ship = world.ships[world.tick % world.ships.length];
  const idler = world.creatures.find(({ activity }) => activity === "roosting");
  if (!ship?.alive || (world.creatures.length >= ORDINARY.bats && !idler)) return;
  const spots = Array.from({ length: 4 }, () =>
    pointAlong(ship, world.random.between(-Math.PI, Math.PI), AMBUSH_DISTANCE),
  );
  const spot = spots.find((candidate) => world.terrain.isClear(ship, candidate, 18));
  if (!spot) return;
  if (world.creatures.length >= ORDINARY.bats && idler) despawn(world, idler);
  if (world.creatures.length < ORDINARY.bats) addCreature(world, "bat", spot);
}

/** A Brawl with twenty bats in it, which lasts for as long as it is measured. */
export function createOrdinaryMatch(order: Parameters<typeof createMatch>[0]): Match {
  const match = createMatch({ ...order, timers: { matchSeconds: 36_000, killTarget: 1_000_000 } });
  return {
    ...match,
    advance(inputs) {
      keepBatsFighting(match.world);
      return match.advance(inputs);
    },
  };
}
