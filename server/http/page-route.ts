import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Request, RequestHandler } from "express";
import type { AppOptions } from "./app-options.ts";
import { isForwarded } from "./client-address.ts";
import { linkPreviewTags } from "./link-preview.ts";
import { queryOf } from "./query.ts";

const HOST = /^([a-z\d.-]{1,253}|\[[\da-f:.]{2,45}\])(:\d{1,5})?$/i;

/** Serves the game's page, with a preview for the link that was asked for. */
export function pageRoute({ clientDir, publicUrl }: AppOptions): RequestHandler {
  return async (request, response, next) => {
    const page = await readFile(join(clientDir, "index.html"), "utf8").catch(() => null);
    if (page === null) return next();
    const tags = linkPreviewTags(queryOf(request), publicUrl ?? directUrl(request));
    response.type("html").send(page.replace("</head>", () => `${tags}\n</head>`));
  };
}

/** The address that the request came to, or "" behind a proxy, which may have changed its scheme, host or path. */
function directUrl(request: Request): string {
  const { host = "" } = request.headers;
  return HOST.test(host) && !isForwarded(request) ? `http://${host}/` : "";
}
