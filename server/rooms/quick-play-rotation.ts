import { DIFFICULTIES, type Difficulty } from "../../shared/content/bots.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import type { ShipState } from "../../shared/sim/world/entity-states.ts";
import { quickPlayMaps } from "./change-settings.ts";

/** The mode's next map, wrapping to the first after the last. */
export function nextMap({ mode, map }: MatchSettings, maps: readonly ArenaMap[]): string {
  const playable = quickPlayMaps(mode, maps).map(({ id }) => id);
  return playable[(playable.indexOf(map) + 1) % playable.length] ?? map;
}

/**
 * One level harder if a human has more kills than every bot, and one easier if no human has half the best bot's.
 * Unchanged unless both humans and bots played.
 */
export function nextDifficulty(difficulty: Difficulty, ships: readonly ShipState[]): Difficulty {
  if (ships.every(({ bot }) => bot) || ships.every(({ bot }) => !bot)) return difficulty;
  const best = (bots: boolean): number =>
    Math.max(0, ...ships.filter(({ bot }) => bot === bots).map(({ kills }) => kills));
  const change = best(false) > best(true) ? 1 : best(false) < best(true) / 2 ? -1 : 0;
  return DIFFICULTIES[DIFFICULTIES.indexOf(difficulty) + change] ?? difficulty;
}
