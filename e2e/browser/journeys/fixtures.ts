import { type BrowserContextOptions, expect, type Page } from "@playwright/test";
import { test as base } from "../../harness/fixtures.ts";
import { BrowserPlayer } from "./browser-player.ts";

interface OpenOptions extends BrowserContextOptions {
  /** The URL to open. Defaults to the home screen. */
  at?: string;
  /** Runs in the page before the game does. */
  before?(): void;
}

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

/** `openPlayer` opens the game in a new browser context. An error thrown in any page fails the test. */
export const test = base.extend<{ openPlayer(name: string, options?: OpenOptions): Promise<BrowserPlayer> }>({
  openPlayer: async ({ browser, server }, use) => {
    const pages: Page[] = [];
    const errors: string[] = [];
    await use(async (name, { at = server.url, before, ...options } = {}) => {
      // A small viewport and a frozen attract mode keep software WebGL fast.
      const page = await browser.newPage({
        viewport: { width: 640, height: 400 },
        deviceScaleFactor: 0.5,
        reducedMotion: "reduce",
        ...options,
      });
      pages.push(page);
      page.on("pageerror", (error) => errors.push(`${name}: ${error.stack}`));
      page.on("console", (message) => {
        // The browser logs each refused request too, and some tests are about those.
        const isRefusal = /^Failed to load resource|^WebSocket connection/.test(message.text());
        if (message.type() === "error" && !isRefusal) errors.push(`${name}: ${message.text()}`);
      });
      if (before) await page.addInitScript(before);
      await page.goto(`${at}${at.includes("?") ? "&" : "?"}debug`);
      await page.getByLabel("Name", { exact: true }).fill(name);
      return new BrowserPlayer(name, page, server);
    });
    for (const page of pages) await page.close();
    expect(errors).toEqual([]);
  },
});
