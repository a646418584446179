import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { unescape as unescapePath } from "node:querystring";
import type { RequestHandler } from "express";
import expressStaticGzip from "express-static-gzip";

/** It is served only at /admin, with headers of its own. */
export const ADMIN_PAGE_FILE = "admin.html";

export function staticFiles(clientDir: string): RequestHandler {
  const serve = expressStaticGzip(clientDir, {
    enableBrotli: true,
    orderPreference: ["br"],
    serveStatic: {
      redirect: false,
      // npm and reproducible builds give every file one fixed time, so a time says nothing about the content.
      lastModified: false,
      setHeaders: (response, file) => {
        // An asset's file name contains a hash of its content, so it can be cached permanently.
        if (basename(dirname(file)) === "assets")
          response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
        else response.setHeader("ETag", contentTag(file));
      },
    },
  });
  return (request, response, next) =>
    unescapePath(request.path).toLowerCase().includes(ADMIN_PAGE_FILE) ? next() : serve(request, response, next);
}

function contentTag(file: string): string {
  return `"${createHash("sha256").update(readFileSync(file)).digest("base64url").slice(0, 22)}"`;
}
