// The HTTP API that the page uses outside a room.

import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { type FailureReason, isFailureReason } from "../../shared/protocol/lobby/failures.ts";
import type { RoomListing } from "../../shared/protocol/lobby/lobby.ts";

const POLL_INTERVAL_MS = 1500;
const FETCH_TIMEOUT_MS = 10_000;

async function fetchList<T>(pageUrl: string, path: string): Promise<T[] | FailureReason> {
  try {
    const response = await fetch(new URL(path, serverUrl(pageUrl)), { signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
    const body = await response.json();
    if (response.ok) return body;
    return isFailureReason(body.error) ? body.error : "unreachable";
  } catch {
    return "unreachable";
  }
}

/** The server has the same scheme, host, port and folder as the page. */
export function serverUrl(pageUrl: string): string {
  const { origin, pathname } = new URL(".", pageUrl);
  return origin + pathname;
}

/** Null when the server refuses or does not answer. */
export async function fetchMaps(pageUrl: string, route: "api/maps" | "api/maps/attract"): Promise<ArenaMap[] | null> {
  const maps = await fetchList<ArenaMap>(pageUrl, route);
  return typeof maps === "string" ? null : maps;
}

/** Polls the room list and reports each change, or why there is no list. Returns a function that stops it. */
export function watchRooms(pageUrl: string, listener: (rooms: RoomListing[] | FailureReason) => void): () => void {
  let stopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let last = "";
  async function poll(): Promise<void> {
    const rooms = await fetchList<RoomListing>(pageUrl, "api/rooms");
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
