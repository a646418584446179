import { loadMaps } from "../../server/maps/library.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Match } from "../../shared/match/match.ts";
import { defaultSettings } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { lobbyMode } from "../../shared/modes/registry.ts";
import { createTypicalMatch, TYPICAL_MATCH } from "../scenes/typical-match.ts";

export function mapsFor(mode: string): ArenaMap[] {
  return loadMaps().maps.filter(({ modes }) => modes.includes(mode));
}

export function ordinaryRoom(map: ArenaMap): Match {
  const settings = { ...defaultSettings(lobbyMode("brawl")), map: map.id, fillTo: TYPICAL_MATCH.ships };
  return createTypicalMatch({ map, settings: { ...settings, difficulty: "hard" }, seed: 1 });
}

/** A full team of bots that goes on into endless play. The core takes no damage, so that the match lasts. */
export function endlessHoldout(): Match {
  const mode = lobbyMode("holdout");
  const map = mapsFor(mode.id)[0] as ArenaMap;
  const match = createMatch({ map, settings: { ...defaultSettings(mode), map: map.id, fillTo: mode.seats }, seed: 1 });
  const { world } = match;
  world.mode.onCoreHit = () => {};
  return {
    ...match,
    advance(inputs) {
      if (world.mode.status.over) match.command(world.ships[0]?.id ?? 0, { type: "mode", name: "play-endless" });
      return match.advance(inputs);
    },
  };
}
