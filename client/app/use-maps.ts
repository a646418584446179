import { useEffect, useState } from "preact/hooks";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import { fetchMaps } from "../session/server-api.ts";
import type { Stage } from "../stage/stage.ts";
import { attractMode } from "./attract-mode.ts";

const RETRY_MS = 3000;

/** The server's maps, asked for until it answers. The match behind the menus starts when they come. */
export function useMaps(stage: Stage): readonly ArenaMap[] {
  const [maps, setMaps] = useState<readonly ArenaMap[]>([]);
  useEffect(() => {
    async function load(): Promise<void> {
      const fetched = await fetchMaps(location.href);
      if (!fetched) return void setTimeout(load, RETRY_MS);
      setMaps(fetched);
      stage.backdrop = attractMode(
        stage,
        fetched.filter(({ modes }) => modes.includes(DEFAULT_MODE.id)),
      );
    }
    void load();
  }, [stage]);
  return maps;
}
