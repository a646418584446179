import { useEffect, useState } from "preact/hooks";
import { DEFAULT_SETTINGS } from "../../shared/lobby/lobby.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { createMatch } from "../../shared/modes/match.ts";
import { LocalMatch } from "../match/local-match.ts";
import type { MatchSource } from "../match/view.ts";
import { fetchMaps } from "../net/session-directory.ts";
import type { Stage } from "./stage.ts";

const RETRY_MS = 3000;

/** Bots brawling for ever, on one map after another. It holds still for those who asked for less motion. */
function botMatches(stage: Stage, maps: readonly ArenaMap[]): MatchSource {
  let match: LocalMatch | null = null;
  return {
    command: async () => "This match is only for show.",
    frame(nowMs, intent) {
      const seed = Math.floor(Math.random() * 2 ** 31);
      const map = maps[seed % maps.length];
      if (!map) return null;
      match ??= new LocalMatch(
        createMatch({ map, seed, settings: { ...DEFAULT_SETTINGS.brawl, map: map.id, fillTo: 8 } }),
        0,
      );
      match.speed = stage.graphics.lessMotion ? 0 : 1;
      const view = match.frame(nowMs, intent);
      if (view.status.over) match = null;
      return view;
    },
  };
}

/** The server's maps, asked for until it answers. The match behind the menus starts when they come. */
export function useMaps(stage: Stage): readonly ArenaMap[] {
  const [maps, setMaps] = useState<readonly ArenaMap[]>([]);
  useEffect(() => {
    async function load(): Promise<void> {
      const fetched = await fetchMaps(location.href);
      if (!fetched) return void setTimeout(load, RETRY_MS);
      setMaps(fetched);
      stage.backdrop = botMatches(
        stage,
        fetched.filter(({ modes }) => modes.includes("brawl")),
      );
    }
    void load();
  }, [stage]);
  return maps;
}
