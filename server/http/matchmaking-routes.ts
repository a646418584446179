// The routes that colyseus.js calls to reserve a seat. They replace Colyseus's own, which accept any body from any
// origin, pass it to the room without validation, and build URLs from request headers.
import express, { type Request, Router } from "express";
import type { ZodType } from "zod";
import { type JoinOptions, ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import { MAX_PAYLOAD_BYTES } from "../limits/limits.ts";
import { RateLimiter } from "../limits/rate-limiter.ts";
import type { SeatReservation } from "../matchmaking/matchmaker.ts";
import { withProfileId } from "../results/profile-id.ts";
import { JoinError } from "../rooms/join-error.ts";
import { CREATE_OPTIONS, JOIN_OPTIONS, RECONNECT_OPTIONS } from "../rooms/schemas.ts";
import type { AppOptions } from "./app-options.ts";
import { BannedError } from "./banned-error.ts";

export function matchmakingRoutes({ matchmaker, addressResolver, limits, version, moderation }: AppOptions): Router {
  const joinLimiter = RateLimiter.perMinute(limits.joins);
  const readJson = express.json({ limit: MAX_PAYLOAD_BYTES, inflate: false });
  const router = Router();

  function addRoute(path: string, reserve: (request: Request, address: string) => Promise<SeatReservation>): void {
    router.post(path, readJson, async (request, response) => {
      const address = addressResolver.resolve(request);
      if (!joinLimiter.take(address)) throw new JoinError("too-fast");
      response.json(withSocketAddress(await reserve(request, address), request));
    });
  }

  function parseJoinOptions<Options extends JoinOptions>(schema: ZodType<Options>, request: Request): Options {
    const clientVersion: unknown = request.body?.version;
    // Check the version first, because an older page may send a body with another schema.
    if (version && typeof clientVersion === "string" && clientVersion !== version) throw new JoinError("outdated");
    if (matchmaker.closing) throw new JoinError("shutting-down");
    const options = { ...withProfileId(parse(schema, request)), address: addressResolver.resolve(request) };
    refuseIfBanned(options);
    return { ...options, name: moderation.sanctions.find("rename", options)?.name ?? options.name };
  }

  function refuseIfBanned(person: { profileId?: string; address: string }): void {
    const ban = moderation.sanctions.find("ban", person);
    if (ban) throw new BannedError(ban);
  }

  addRoute(`/joinOrCreate/${ROOM_TYPE}`, (request) => matchmaker.quickPlay(parseJoinOptions(JOIN_OPTIONS, request)));
  addRoute(`/create/${ROOM_TYPE}`, (request, address) =>
    matchmaker.create(parseJoinOptions(CREATE_OPTIONS, request), address),
  );
  addRoute("/joinById/:code", (request, address) =>
    matchmaker.join(String(request.params.code), parseJoinOptions(JOIN_OPTIONS, request), address),
  );
  addRoute("/reconnect/:code", (request, address) => {
    refuseIfBanned({ address });
    return matchmaker.reconnect(String(request.params.code), parse(RECONNECT_OPTIONS, request).reconnectionToken);
  });
  return router;
}

function parse<T>(schema: ZodType<T>, request: Request): T {
  const options = schema.safeParse(request.body);
  if (!options.success) throw new JoinError("invalid");
  return options.data;
}

/**
 * A client opens its socket at /processId/roomId under the page's own address. Putting the process's name in place of
 * its id lets a proxy route the socket, so no process needs to know its public address. A process in a cluster that has
 * no name returns its port instead, and clients connect to that port directly.
 */
function withSocketAddress(
  { publicAddress = "game", ...reservation }: SeatReservation,
  request: Request,
): SeatReservation {
  if (!publicAddress.startsWith(":")) return { ...reservation, processId: publicAddress };
  const host = /^(\[[\da-f:.]+\]|[\w.-]+)/i.exec(request.headers.host ?? "")?.[0] ?? "localhost";
  return { ...reservation, publicAddress: host + publicAddress };
}
