import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { RequestHandler } from "express";
import expressStaticGzip from "express-static-gzip";

export function staticFiles(clientDir: string): RequestHandler {
  return expressStaticGzip(clientDir, {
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
}

function contentTag(file: string): string {
  return `"${createHash("sha256").update(readFileSync(file)).digest("base64url").slice(0, 22)}"`;
}
