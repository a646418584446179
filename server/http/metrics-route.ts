import type { RequestHandler } from "express";
import { isSameSecret } from "../core/same-secret.ts";
import type { AppOptions } from "./app-options.ts";
import { isLocal } from "./client-address.ts";

export function metricsRoute({ metrics: { registry }, metricsToken }: AppOptions): RequestHandler {
  return async (request, response) => {
    const hasToken = metricsToken && isSameSecret(request.headers.authorization ?? "", `Bearer ${metricsToken}`);
    if (hasToken || isLocal(request)) response.type(registry.contentType).send(await registry.metrics());
    else response.status(403).type("text").send("Metrics are for this machine, or for a request with the token.\n");
  };
}
