// The routes that colyseus.js calls to get a seat. They stand in for Colyseus's own, which take any body from any
// origin, hand it to the room unread, and build URLs out of headers.
import express, { type Request, Router } from "express";
import type { ZodType } from "zod";
import { type JoinOptions, ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import { MAX_PAYLOAD_BYTES } from "../limits/limits.ts";
import { AddressRate } from "../limits/per-address.ts";
import type { Seat } from "../matchmaking/matchmaker.ts";
import { JoinError } from "../rooms/join-error.ts";
import { CREATE_OPTIONS, JOIN_OPTIONS, RECONNECT_OPTIONS } from "../rooms/schemas.ts";
import type { Site } from "./site.ts";

export function matchmakingRoutes({ desk, addresses, limits, version }: Site): Router {
  const joins = new AddressRate(limits.joins);
  const readJson = express.json({ limit: MAX_PAYLOAD_BYTES, inflate: false });
  const router = Router();

  function offer(path: string, find: (request: Request, address: string) => Promise<Seat>): void {
    router.post(path, readJson, async (request, response) => {
      const address = addresses.of(request);
      if (!joins.take(address)) throw new JoinError("too-fast");
      response.json(withRoute(await find(request, address), request));
    });
  }

  function newcomer<Options extends JoinOptions>(shape: ZodType<Options>, request: Request): Options {
    const theirs: unknown = request.body?.version;
    // Before the rest is parsed, since an older page may well send another shape.
    if (version && typeof theirs === "string" && theirs !== version) throw new JoinError("outdated");
    if (desk.closing) throw new JoinError("shutting-down");
    return parse(shape, request);
  }

  offer(`/joinOrCreate/${ROOM_TYPE}`, (request) => desk.play(newcomer(JOIN_OPTIONS, request)));
  offer(`/create/${ROOM_TYPE}`, (request, address) => desk.create(newcomer(CREATE_OPTIONS, request), address));
  offer("/joinById/:code", (request, address) =>
    desk.join(String(request.params.code), newcomer(JOIN_OPTIONS, request), address),
  );
  offer("/reconnect/:code", (request) =>
    desk.rejoin(String(request.params.code), parse(RECONNECT_OPTIONS, request).reconnectionToken),
  );
  return router;
}

function parse<T>(shape: ZodType<T>, request: Request): T {
  const options = shape.safeParse(request.body);
  if (!options.success) throw new JoinError("invalid");
  return options.data;
}

/**
 * A client opens its socket at /processId/roomId under the page's own address. With the process's name in that place
 * a proxy can route it, and no process needs to know its public address. A process in a cluster that has no name
 * gives its port instead, and is reached there directly.
 */
function withRoute({ publicAddress = "game", ...seat }: Seat, request: Request): Seat {
  if (!publicAddress.startsWith(":")) return { ...seat, processId: publicAddress };
  const host = /^(\[[\da-f:.]+\]|[\w.-]+)/i.exec(request.headers.host ?? "")?.[0] ?? "localhost";
  return { ...seat, publicAddress: host + publicAddress };
}
