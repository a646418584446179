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

export function mapsRoute(maps: readonly ArenaMap[]): RequestHandler {
  const plain = Buffer.from(JSON.stringify(maps));
  const zipped = gzipSync(plain);
  return (request, response) => {
    response.type("json").vary("Accept-Encoding");
    if (request.acceptsEncodings("gzip")) response.set("Content-Encoding", "gzip").send(zipped);
    else response.send(plain);
  };
}
