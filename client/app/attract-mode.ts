import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { defaultSettings } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import { LocalMatch } from "../match/local-match.ts";
import type { MatchSource } from "../match/view.ts";
import type { Stage } from "../stage/stage.ts";

/** The endless bot match behind the menus, on one map after another. It holds still for those who asked for less motion. */
export function attractMode(stage: Stage, maps: readonly ArenaMap[]): MatchSource {
  let match: LocalMatch | null = null;
  return {
    command: async () => "This match is only for show.",
    frame(nowMs, intent) {
      const seed = Math.floor(Math.random() * 2 ** 31);
      const map = maps[seed % maps.length];
      if (!map) return null;
      match ??= new LocalMatch(
        createMatch({ map, seed, settings: { ...defaultSettings(DEFAULT_MODE), map: map.id, fillTo: 8 } }),
        0,
      );
      match.speed = stage.graphics.lessMotion ? 0 : 1;
      const view = match.frame(nowMs, intent);
      if (view.status.over) match = null;
      return view;
    },
  };
}
