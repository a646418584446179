import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { defaultSettings } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import type { GameClient } from "../game/game-client.ts";
import { LocalMatch } from "../match/local-match.ts";
import type { MatchSource } from "../match/view.ts";
import { fetchMaps } from "../session/server-api.ts";

const RETRY_MS = 3000;

/** A looping bot match behind the menus. It is frozen when reduced motion is on. */
function attractMode(game: GameClient, map: ArenaMap): MatchSource {
  let match: LocalMatch | null = null;
  return {
    command: async () => "watch-only",
    frame(nowMs, intent) {
      const seed = Math.floor(Math.random() * 2 ** 31);
      match ??= new LocalMatch(
        createMatch({ map, seed, settings: { ...defaultSettings(DEFAULT_MODE), map: map.id, fillTo: 12 } }),
        0,
      );
      match.speed = game.graphics.lessMotion ? 0 : 1;
      const view = match.frame(nowMs, intent);
      if (view.status.over) match = null;
      return view;
    },
  };
}

/** Fetches its map, retrying until the server answers. */
export async function startAttractMode(game: GameClient): Promise<void> {
  const maps = await fetchMaps(location.href, "api/maps/attract");
  if (!maps) setTimeout(() => startAttractMode(game), RETRY_MS);
  else if (maps[0]) game.attractMatch = attractMode(game, maps[0]);
}
