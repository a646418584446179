import { DEFAULT_SETTINGS } from "../../shared/lobby/lobby.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import {
  DIFFICULTIES,
  type Difficulty,
  MAX_SHIPS,
  type MatchSettings,
  type ModeName,
} from "../../shared/modes/settings.ts";
import type { ShipState } from "../../shared/world/states.ts";

export function mapsFor(mode: ModeName, maps: readonly ArenaMap[]): ArenaMap[] {
  return maps.filter((map) => map.modes.includes(mode));
}

/** The settings with these changes made, or null if there is no such map for the mode. */
export function changeSettings(
  current: MatchSettings | null,
  changes: Partial<MatchSettings>,
  maps: readonly ArenaMap[],
): MatchSettings | null {
  const mode = changes.mode ?? current?.mode ?? "brawl";
  const kept = current?.mode === mode ? current : DEFAULT_SETTINGS[mode];
  const playable = mapsFor(mode, maps).map(({ id }) => id);
  const map = changes.map ?? playable.find((id) => id === current?.map) ?? playable[0];
  if (map === undefined || !playable.includes(map)) return null;
  return {
    mode,
    map,
    teams: mode === "brawl" && (changes.teams ?? kept.teams),
    fillTo: Math.min(changes.fillTo ?? kept.fillTo, MAX_SHIPS[mode]),
    difficulty: changes.difficulty ?? (current ?? kept).difficulty,
    lethalBats: changes.lethalBats ?? (current ?? kept).lethalBats,
  };
}

/** The map after this one among those for the mode, going round. */
export function nextMap({ mode, map }: MatchSettings, maps: readonly ArenaMap[]): string {
  const playable = mapsFor(mode, maps).map(({ id }) => id);
  return playable[(playable.indexOf(map) + 1) % playable.length] ?? map;
}

/** A step harder after a person beats every bot, and a step easier after none gets half the best bot's kills. */
export function nextDifficulty(difficulty: Difficulty, ships: readonly ShipState[]): Difficulty {
  const best = (bots: boolean): number =>
    Math.max(0, ...ships.filter(({ bot }) => bot === bots).map(({ kills }) => kills));
  const change = best(false) > best(true) ? 1 : best(false) < best(true) / 2 ? -1 : 0;
  return DIFFICULTIES[DIFFICULTIES.indexOf(difficulty) + change] ?? difficulty;
}
