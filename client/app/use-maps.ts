import { useEffect, useState } from "preact/hooks";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { fetchMaps } from "../session/server-api.ts";

/**
 * The server's maps, once a screen needs them. A host can edit them at any time, so they are fetched again when such a
 * screen opens, when a lobby names a new map, and when the window gets the focus. `lobbyMap` is the id of the map chosen
 * in the lobby that is on screen, if one is.
 */
export function useMaps(isNeeded: boolean, lobbyMap: string | null): readonly ArenaMap[] {
  const [maps, setMaps] = useState<readonly ArenaMap[]>([]);
  const isUnknown = lobbyMap !== null && !maps.some(({ id }) => id === lobbyMap);
  useEffect(() => {
    if (!isNeeded) return;
    const refresh = (): void =>
      void fetchMaps(location.href, "api/maps").then((fetched) => fetched && setMaps(fetched));
    refresh();
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [isNeeded, isUnknown]);
  return maps;
}
