import { createHash, timingSafeEqual } from "node:crypto";
import type { RequestHandler } from "express";
import type { AppOptions } from "./app-options.ts";
import { isLocal } from "./client-address.ts";

export function metricsRoute({ metrics: { registry }, metricsToken }: AppOptions): RequestHandler {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return async (request, response) => {
    const hasToken =
      metricsToken && timingSafeEqual(digest(request.headers.authorization ?? ""), digest(`Bearer ${metricsToken}`));
    if (hasToken || isLocal(request)) response.type(registry.contentType).send(await registry.metrics());
    else response.status(403).type("text").send("Metrics are for this machine, or for a request with the token.\n");
  };
}
