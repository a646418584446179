import { createHash, timingSafeEqual } from "node:crypto";
import { basename, dirname } from "node:path";
import { gzipSync } from "node:zlib";
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";
import expressStaticGzip from "express-static-gzip";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { FAILURES, type FailureReason } from "../../shared/protocol/lobby/failures.ts";
import type { RoomListing } from "../../shared/protocol/lobby/lobby.ts";
import type { Limits } from "../limits/limits.ts";
import { AddressRate } from "../limits/per-address.ts";
import type { Log } from "../log.ts";
import type { Matchmaker } from "../matchmaking/matchmaker.ts";
import type { Metrics } from "../metrics.ts";
import { JoinError } from "../rooms/join-error.ts";
import { type Addresses, isLocal } from "./addresses.ts";
import { matchmakingRoutes } from "./matchmaking-routes.ts";

export interface Site {
  clientDir: string;
  maps: readonly ArenaMap[];
  version: string | undefined;
  /** Game sockets may go to other ports than the page's. */
  directSockets: boolean;
  metricsToken: string | undefined;
  desk: Matchmaker;
  addresses: Addresses;
  limits: Limits;
  log: Log;
  metrics: Metrics;
}

const POLICY =
  "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; object-src 'none'; " +
  "base-uri 'none'; form-action 'self'; frame-ancestors 'self'; connect-src 'self'";
const LIST_KEPT_MS = 250;
/** 503 asks a proxy to try another process. */
const STATUS: Partial<Record<FailureReason, number>> = {
  busy: 503,
  "shutting-down": 503,
  unreachable: 503,
  "too-fast": 429,
  unknown: 404,
  ended: 410,
  lost: 410,
  outdated: 409,
};

/** Everything that the server answers over HTTP. */
export function createSite(site: Site): Express {
  const app = express().disable("x-powered-by").set("query parser", false);
  const requests = new AddressRate(site.limits.requests);
  app.use((_request, response, next) => {
    response.set({
      "Content-Security-Policy": site.directSockets ? `${POLICY} ws:` : POLICY,
      "X-Content-Type-Options": "nosniff",
      "Referrer-Policy": "no-referrer",
      "Cache-Control": "no-cache",
    });
    next();
  });
  app.get("/healthz", (_request, response) => {
    response
      .status(site.desk.closing ? 503 : 200)
      .type("text")
      .send(site.desk.closing ? "shutting down\n" : "ok\n");
  });
  app.use((request, _response, next) =>
    next(requests.take(site.addresses.of(request)) ? undefined : new JoinError("too-fast")),
  );
  app.get("/metrics", metricsRoute(site));
  app.get("/api/rooms", roomsRoute(site.desk));
  app.get("/api/maps", mapsRoute(site.maps));
  app.use("/matchmake", matchmakingRoutes(site));
  app.use(pageFiles(site.clientDir));
  app.use((_request, response) => response.status(404).type("text").send("There is nothing at this address.\n"));
  app.use(answerError(site));
  return app;
}

function pageFiles(clientDir: string): RequestHandler {
  return expressStaticGzip(clientDir, {
    enableBrotli: true,
    orderPreference: ["br"],
    serveStatic: {
      redirect: false,
      // An asset's name holds a hash of its content.
      setHeaders: (response, file) => {
        if (basename(dirname(file)) === "assets")
          response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
      },
    },
  });
}

function roomsRoute(desk: Matchmaker): RequestHandler {
  let kept: { list: Promise<RoomListing[]>; until: number } | undefined;
  return async (_request, response) => {
    if (!kept || performance.now() > kept.until) kept = { list: desk.list(), until: performance.now() + LIST_KEPT_MS };
    response.json(await kept.list);
  };
}

function mapsRoute(maps: readonly ArenaMap[]): RequestHandler {
  const plain = Buffer.from(JSON.stringify(maps));
  const zipped = gzipSync(plain);
  return (request, response) => {
    response.type("json").vary("Accept-Encoding");
    if (request.acceptsEncodings("gzip")) response.set("Content-Encoding", "gzip").send(zipped);
    else response.send(plain);
  };
}

function metricsRoute({ metrics: { registry }, metricsToken }: Site): RequestHandler {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return async (request, response) => {
    const hasToken =
      metricsToken && timingSafeEqual(digest(request.headers.authorization ?? ""), digest(`Bearer ${metricsToken}`));
    if (hasToken || isLocal(request)) response.type(registry.contentType).send(await registry.metrics());
    else response.status(403).type("text").send("Metrics are for this machine, or for a request with the token.\n");
  };
}

function answerError({ log, metrics }: Site): ErrorRequestHandler {
  return (error, _request, response, _next) => {
    // Express marks what is the client's fault with a status of its own.
    const unreadable = error.status >= 400 && error.status < 500;
    const reason = error instanceof JoinError ? error.reason : unreadable ? "invalid" : "crashed";
    if (reason === "crashed") log.error({ err: error }, "a request could not be answered");
    metrics.refusals.inc({ reason });
    if (response.headersSent) return void response.destroy();
    for (const header of ["Content-Encoding", "Content-Type"]) response.removeHeader(header);
    response.status(unreadable ? error.status : reason === "crashed" ? 500 : (STATUS[reason] ?? 400));
    response.set("Cache-Control", "no-store").json({ error: reason, detail: FAILURES[reason] });
  };
}
