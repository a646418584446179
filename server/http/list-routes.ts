import { gzipSync } from "node:zlib";
import type { RequestHandler } from "express";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { RoomListing } from "../../shared/protocol/lobby/lobby.ts";
import type { Matchmaker } from "../matchmaking/matchmaker.ts";

const ROOM_LIST_CACHE_MS = 250;

export function roomsRoute(matchmaker: Matchmaker): RequestHandler {
  let cached: { list: Promise<RoomListing[]>; expiresAt: number } | undefined;
  return async (_request, response) => {
    if (!cached || performance.now() > cached.expiresAt)
      cached = { list: matchmaker.list(), expiresAt: performance.now() + ROOM_LIST_CACHE_MS };
    response.json(await cached.list);
  };
}

function encodeMaps(maps: readonly ArenaMap[]): { maps: readonly ArenaMap[]; plain: Buffer; zipped: Buffer } {
  const plain = Buffer.from(JSON.stringify(maps));
  return { maps: [...maps], plain, zipped: gzipSync(plain) };
}

/** The list may change between requests. */
export function mapsRoute(currentMaps: () => readonly ArenaMap[]): RequestHandler {
  let cached = encodeMaps(currentMaps());
  return (request, response) => {
    const maps = currentMaps();
    if (cached.maps.length !== maps.length || cached.maps.some((map, i) => map !== maps[i])) cached = encodeMaps(maps);
    const { plain, zipped } = cached;
    response.type("json").vary("Accept-Encoding");
    if (request.acceptsEncodings("gzip")) response.set("Content-Encoding", "gzip").send(zipped);
    else response.send(plain);
  };
}
