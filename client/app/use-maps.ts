import { useEffect, useState } from "preact/hooks";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import type { GameClient } from "../game/game-client.ts";
import { fetchMaps } from "../session/server-api.ts";
import { attractMode } from "./attract-mode.ts";

const RETRY_MS = 3000;

/** Fetches the server's maps, retrying until it answers, and then starts the attract mode. */
export function useMaps(game: GameClient): readonly ArenaMap[] {
  const [maps, setMaps] = useState<readonly ArenaMap[]>([]);
  useEffect(() => {
    async function load(): Promise<void> {
      const fetched = await fetchMaps(location.href);
      if (!fetched) return void setTimeout(load, RETRY_MS);
      setMaps(fetched);
      game.attractMatch = attractMode(
        game,
        fetched.filter(({ modes }) => modes.includes(DEFAULT_MODE.id)),
      );
    }
    void load();
  }, [game]);
  return maps;
}
