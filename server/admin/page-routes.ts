import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Router } from "express";
import { ADMIN_PAGE_FILE } from "../http/static-files.ts";

/** Stricter than the game's: no site may frame the page, whatever `--embed` allows. */
const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** The page holds no data, so it needs no token. */
export function pageRoutes(clientDir: string): Router {
  return (
    Router({ strict: true })
      .get("/admin", async (_request, response) => {
        const page = await readFile(join(clientDir, ADMIN_PAGE_FILE));
        response.set({
          "Content-Security-Policy": POLICY,
          "Cross-Origin-Opener-Policy": "same-origin",
          "X-Robots-Tag": "noindex",
        });
        response.type("html").send(page);
      })
      // Relative, like the page's own links, so that it works under a sub-path.
      .get("/admin/", (_request, response) => response.redirect("../admin"))
  );
}
