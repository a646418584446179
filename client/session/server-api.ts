// The HTTP API that the page uses outside a room.

import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { RoomListing } from "../../shared/protocol/lobby/lobby.ts";

const POLL_INTERVAL_MS = 1500;
const FETCH_TIMEOUT_MS = 10_000;

async function fetchJson<T>(pageUrl: string, path: string): Promise<T | null> {
  try {
    const response = await fetch(new URL(path, serverUrl(pageUrl)), { signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
    return response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

/** The server has the same scheme, host, port and folder as the page. */
export function serverUrl(pageUrl: string): string {
  const { origin, pathname } = new URL(".", pageUrl);
  return origin + pathname;
}

/** Null when the server does not answer. */
export function fetchMaps(pageUrl: string): Promise<ArenaMap[] | null> {
  return fetchJson(pageUrl, "api/maps");
}

/** Polls the room list and reports each change, or null while the server is down. Returns a function that stops it. */
export function watchRooms(pageUrl: string, listener: (rooms: RoomListing[] | null) => void): () => void {
  let stopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let last = "";
  async function poll(): Promise<void> {
    const rooms = await fetchJson<RoomListing[]>(pageUrl, "api/rooms");
    if (stopped) return;
    timer = setTimeout(poll, POLL_INTERVAL_MS);
    const now = JSON.stringify(rooms);
    if (now !== last) listener(rooms);
    last = now;
  }
  void poll();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
