import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import { defaultSettings, type OptionalSetting, seatsOn } from "../../shared/match/mode-definition.ts";
import { DEFAULT_MODE, lobbyMode } from "../../shared/modes/registry.ts";
import { isUploadedMapId } from "../../shared/protocol/uploads/uploaded-map-id.ts";

function mapsFor(mode: string, maps: readonly ArenaMap[]): ArenaMap[] {
  return maps.filter((map) => map.modes.includes(mode));
}

export function seatsFor({ mode, map }: Pick<MatchSettings, "mode" | "map">, maps: readonly ArenaMap[]): number {
  const arena = maps.find(({ id }) => id === map);
  // The limits on an upload's cost assume the usual number of ships.
  return arena && !isUploadedMapId(map) ? seatsOn(lobbyMode(mode), arena) : lobbyMode(mode).seats;
}

/** Play leaves out the maps made for over twice its seats, where its few ships would seldom meet. */
export function quickPlayMaps(modeId: string, maps: readonly ArenaMap[]): ArenaMap[] {
  const mode = lobbyMode(modeId);
  const playable = mapsFor(modeId, maps);
  const fitting = playable.filter((map) => seatsOn(mode, map) <= 2 * mode.seats);
  return fitting.length > 0 ? fitting : playable;
}

/** The settings with these changes made, or null if there is no such map for the mode. */
export function changeSettings(
  current: MatchSettings | null,
  changes: Partial<MatchSettings>,
  maps: readonly ArenaMap[],
): MatchSettings | null {
  const mode = lobbyMode(changes.mode ?? current?.mode ?? DEFAULT_MODE.id);
  const playable = mapsFor(mode.id, maps).map(({ id }) => id);
  const map = changes.map ?? playable.find((id) => id === current?.map) ?? playable[0];
  if (map === undefined || !playable.includes(map)) return null;

  const defaults: MatchSettings = { ...defaultSettings(mode), map };
  const sameMode = current?.mode === mode.id ? current : null;
  const choose = <Key extends OptionalSetting>(key: Key, previous: MatchSettings | null): MatchSettings[Key] =>
    key in mode.settings ? (changes[key] ?? previous?.[key] ?? defaults[key]) : defaults[key];
  return {
    mode: mode.id,
    map,
    teams: choose("teams", sameMode),
    fillTo: Math.min(choose("fillTo", sameMode), seatsFor({ mode: mode.id, map }, maps)),
    difficulty: choose("difficulty", current),
    lethalBats: choose("lethalBats", current),
  };
}
