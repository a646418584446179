import { useEffect, useState } from "preact/hooks";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import type { GameClient } from "../game/game-client.ts";
import { fetchMaps } from "../session/server-api.ts";
import { attractMode } from "./attract-mode.ts";

const RETRY_MS = 3000;

/**
 * Fetches the server's maps, retrying until it answers, and then starts the attract mode. A host can edit them at any
 * time, so they are fetched again when a lobby opens, when it names a new map, and when its window gets the focus.
 * `lobbyMap` is the id of the map chosen in the lobby that is on screen, if one is.
 */
export function useMaps(game: GameClient, lobbyMap: string | null): readonly ArenaMap[] {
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

  const isInLobby = lobbyMap !== null;
  const isUnknown = isInLobby && !maps.some(({ id }) => id === lobbyMap);
  useEffect(() => {
    if (!isInLobby) return;
    const refresh = (): void => void fetchMaps(location.href).then((fetched) => fetched && setMaps(fetched));
    refresh();
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [isInLobby, isUnknown]);
  return maps;
}
