// What a page can learn from the server before it is in a room.

import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { RoomListing } from "../../shared/protocol/lobby/lobby.ts";

const LIST_EVERY_MS = 1500;
const PATIENCE_MS = 10_000;

async function fetchJson<T>(pageUrl: string, path: string): Promise<T | null> {
  try {
    const response = await fetch(new URL(path, serverUrl(pageUrl)), { signal: AbortSignal.timeout(PATIENCE_MS) });
    return response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

/** The server is wherever the page came from: the same scheme, host, port and folder. */
export function serverUrl(pageUrl: string): string {
  const { origin, pathname } = new URL(".", pageUrl);
  return origin + pathname;
}

/** Null when the server does not answer. */
export function fetchMaps(pageUrl: string): Promise<ArenaMap[] | null> {
  return fetchJson(pageUrl, "api/maps");
}

/** Reports the list now and whenever it changes, or null while the server does not answer. Returns how to stop. */
export function watchRooms(pageUrl: string, listener: (rooms: RoomListing[] | null) => void): () => void {
  let stopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let last = "";
  async function look(): Promise<void> {
    const rooms = await fetchJson<RoomListing[]>(pageUrl, "api/rooms");
    if (stopped) return;
    timer = setTimeout(look, LIST_EVERY_MS);
    const now = JSON.stringify(rooms);
    if (now !== last) listener(rooms);
    last = now;
  }
  void look();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
