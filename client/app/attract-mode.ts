import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { defaultSettings } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import type { GameClient } from "../game/game-client.ts";
import { LocalMatch } from "../match/local-match.ts";
import type { MatchSource } from "../match/view.ts";

/** A looping bot match behind the menus, on random maps. It is frozen when reduced motion is on. */
export function attractMode(game: GameClient, maps: readonly ArenaMap[]): MatchSource {
  let match: LocalMatch | null = null;
  return {
    command: async () => "watch-only",
    frame(nowMs, intent) {
      const seed = Math.floor(Math.random() * 2 ** 31);
      const map = maps[seed % maps.length];
      if (!map) return null;
      match ??= new LocalMatch(
        createMatch({ map, seed, settings: { ...defaultSettings(DEFAULT_MODE), map: map.id, fillTo: 8 } }),
        0,
      );
      match.speed = game.graphics.lessMotion ? 0 : 1;
      const view = match.frame(nowMs, intent);
      if (view.status.over) match = null;
      return view;
    },
  };
}
