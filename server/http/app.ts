import express, { type Express } from "express";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import { RateLimiter } from "../limits/rate-limiter.ts";
import { quickPlayMaps } from "../rooms/change-settings.ts";
import { JoinError } from "../rooms/join-error.ts";
import type { AppOptions } from "./app-options.ts";
import { errorHandler } from "./error-handler.ts";
import { mapsRoute, roomsRoute } from "./list-routes.ts";
import { matchmakingRoutes } from "./matchmaking-routes.ts";
import { metricsRoute } from "./metrics-route.ts";
import { pageRoute } from "./page-route.ts";
import { profileRoutes } from "./profile-routes.ts";
import { staticFiles } from "./static-files.ts";
import { v1Routes } from "./v1-routes.ts";

function contentSecurityPolicy({ embedOrigins, directSockets }: AppOptions): string {
  return [
    "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; object-src 'none'",
    "base-uri 'none'; form-action 'self'",
    ["frame-ancestors 'self'", ...embedOrigins].join(" "),
    directSockets ? "connect-src 'self' ws:" : "connect-src 'self'",
  ].join("; ");
}

/** The Express app with every HTTP route. */
export function createApp(options: AppOptions): Express {
  const app = express().disable("x-powered-by").set("query parser", false);
  const policy = contentSecurityPolicy(options);
  const requestLimiter = RateLimiter.perMinute(options.limits.requests);
  app.use((_request, response, next) => {
    response.set({
      "Content-Security-Policy": policy,
      "X-Content-Type-Options": "nosniff",
      "Referrer-Policy": "no-referrer",
      "Cache-Control": "no-cache",
    });
    next();
  });
  app.get("/healthz", (_request, response) => {
    response
      .status(options.matchmaker.closing ? 503 : 200)
      .type("text")
      .send(options.matchmaker.closing ? "shutting down\n" : "ok\n");
  });
  app.use((request, _response, next) =>
    next(requestLimiter.take(options.addressResolver.resolve(request)) ? undefined : new JoinError("too-fast")),
  );
  app.get("/metrics", metricsRoute(options));
  app.get("/api/rooms", roomsRoute(options.matchmaker));
  app.get(
    "/api/maps",
    mapsRoute(() => options.maps),
  );
  // The first screen needs only one, which keeps the first load small however many maps a host adds.
  app.get(
    "/api/maps/attract",
    mapsRoute(() => quickPlayMaps(DEFAULT_MODE.id, options.maps).slice(0, 1)),
  );
  app.use(options.adminRoutes);
  app.use("/api/v1", v1Routes(options));
  app.use("/api", profileRoutes(options));
  app.use("/matchmake", matchmakingRoutes(options));
  app.get(["/", "/index.html"], pageRoute(options));
  app.use(staticFiles(options.clientDir));
  app.use((_request, response) => response.status(404).type("text").send("There is nothing at this address.\n"));
  app.use(errorHandler(options));
  return app;
}
