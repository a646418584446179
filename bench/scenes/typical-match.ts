import { pointAlong } from "../../shared/core/vector.ts";
import type { Match } from "../../shared/match/match.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { despawn } from "../../shared/sim/lifecycle/despawn.ts";
import { addCreature } from "../../shared/sim/lifecycle/spawn-creature.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";
import type { World } from "../../shared/sim/world/world.ts";

export const TYPICAL_MATCH = { ships: 8, bats: 20 };
const BAT_SPAWN_DISTANCE = 300;

/** Replaces a dead or roosting bat with one in sight of a ship, so that all the bats keep fighting. */
function keepBatsFighting(world: World, bats: number, ship: Ship | undefined): void {
  const roosting = world.creatures.find(({ activity }) => activity === "roosting");
  if (!ship?.alive || (world.creatures.length >= bats && !roosting)) return;
  const candidates = Array.from({ length: 4 }, () =>
    pointAlong(ship, world.random.between(-Math.PI, Math.PI), BAT_SPAWN_DISTANCE),
  );
  const position = candidates.find((candidate) => world.terrain.isClear(ship, candidate, 18));
  if (!position) return;
  if (world.creatures.length >= bats && roosting) despawn(world, roosting);
  if (world.creatures.length < bats) addCreature(world, "bat", position);
}

/** A match whose bats all fight, and with time and kill limits too high for a benchmark to reach. */
export function createTypicalMatch(options: Parameters<typeof createMatch>[0], bats = TYPICAL_MATCH.bats): Match {
  const match = createMatch({ ...options, timers: { matchSeconds: 36_000, killTarget: 1_000_000 } });
  return {
    ...match,
    advance(inputs) {
      const { world } = match;
      // More ships kill bats faster, so each typical room's worth of ships gets an attempt of its own.
      for (let seat = world.tick % TYPICAL_MATCH.ships; seat < world.ships.length; seat += TYPICAL_MATCH.ships)
        keepBatsFighting(world, bats, world.ships[seat]);
      return match.advance(inputs);
    },
  };
}
