import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
import { build, type Rolldown } from "vite";
import { phaserFromSources } from "../../../scripts/phaser-plugin.ts";

const bundles = new Map<string, Promise<string>>();

async function bundle(entry: URL): Promise<string> {
  const lib = { entry: fileURLToPath(entry), formats: ["iife" as const], name: "page" };
  const built = await build({
    configFile: false,
    logLevel: "error",
    plugins: [phaserFromSources()],
    build: { lib, write: false, minify: false },
  });
  return (built as Rolldown.RolldownOutput[])[0]?.output[0].code ?? "";
}

/** Runs a module of the project, with all that it imports, in an empty page. No server is involved. */
export async function openScript(page: Page, entry: URL): Promise<void> {
  const code = bundles.get(entry.href) ?? bundle(entry);
  bundles.set(entry.href, code);
  await page.setContent('<!doctype html><body style="margin: 0; height: 100vh; overflow: hidden">');
  await page.evaluate(await code);
}
