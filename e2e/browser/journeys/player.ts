import AxeBuilder from "@axe-core/playwright";
import { type BrowserContextOptions, expect, type Locator, type Page } from "@playwright/test";
import type { Vec } from "../../../shared/core/vector.ts";
import { spawnShip } from "../../../shared/sim/lifecycle/spawn-ship.ts";
import type { Ship } from "../../../shared/sim/world/actors.ts";
import { test as base } from "../../harness/fixtures.ts";
import type { TestServer } from "../../harness/test-server.ts";

/** Someone at a browser, who knows the page only by the names that it shows. */
export class Player {
  readonly name: string;
  readonly page: Page;
  readonly #server: TestServer;

  constructor(name: string, page: Page, server: TestServer) {
    this.name = name;
    this.page = page;
    this.#server = server;
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  region(name: string): Locator {
    return this.page.getByRole("region", { name, exact: true });
  }

  async press(...names: (string | RegExp)[]): Promise<void> {
    for (const name of names) await this.button(name).click();
  }

  async sees(text: string | RegExp): Promise<void> {
    await expect(this.page.getByText(text).first()).toBeVisible();
  }

  /** Presses Play, and waits to be flying. */
  async play(): Promise<void> {
    await this.press("Play");
    await this.isFlying();
  }

  async isFlying(): Promise<void> {
    await expect(this.region("Your ship")).toBeVisible();
  }

  /** Returns the invitation. */
  async createLobby(): Promise<string> {
    await this.press("Lobbies", "Create lobby");
    return this.page.getByLabel("Invitation link", { exact: true }).inputValue();
  }

  async view() {
    return JSON.parse(await this.page.evaluate(() => JSON.stringify(window.emberdeep.view())));
  }

  /** A pilot's ship as this browser draws it. */
  async drawn({ name }: Player) {
    return (await this.view())?.ships.find((ship) => ship.name === name);
  }

  /** This player's ship on the server. */
  get ship(): Ship {
    return this.#server.matchOf().world.ships.find(({ name }) => name === this.name)!;
  }

  /** Puts the ship somewhere, unshielded, and waits until its pilot sees it there. */
  async placeAt(spot: Vec): Promise<void> {
    const { ship } = this;
    spawnShip(this.#server.matchOf().world, ship, spot);
    ship.shielded = false;
    await expect.poll(() => this.drawn(this)).toMatchObject({ spawnedAt: ship.spawnedAt, shielded: false });
  }

  async onScreen({ x, y }: Vec): Promise<Vec> {
    const { camera } = await this.view();
    const { width, height } = this.page.viewportSize()!;
    return { x: ((x - camera.left) / camera.width) * width, y: ((y - camera.top) / camera.height) * height };
  }

  /** The camera leads the aim, so the pointer follows the spot until it has stopped sliding. */
  async pointAt(spot: Vec): Promise<void> {
    await expect(async () => {
      const before = await this.onScreen(spot);
      await this.page.mouse.move(before.x, before.y);
      await this.frames(4);
      const after = await this.onScreen(spot);
      expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1);
    }).toPass({ intervals: [0], timeout: 20_000 });
  }

  async frames(count: number): Promise<void> {
    await this.page.evaluate(async (left) => {
      while (left-- > 0) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** The screen passes axe, and nothing on it is cut off at the sides. */
  async findsItAccessible(): Promise<void> {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    const cutOff = await this.page.evaluate(() =>
      [...document.querySelectorAll("#page :is(button, input, select, h1, h2, td, .plate)")]
        .filter((element) => {
          const { left, right } = element.getBoundingClientRect();
          return left < -1 || right > innerWidth + 1;
        })
        .map((element) => element.outerHTML),
    );
    expect(cutOff).toEqual([]);
  }
}

interface Arrival extends BrowserContextOptions {
  /** The first screen, if absent. */
  at?: string;
  /** Runs in the page before the game does. */
  before?(): void;
}

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

/** `arrive` opens the game in a browser of its own. An error thrown in any page fails the test. */
export const test = base.extend<{ arrive(name: string, arrival?: Arrival): Promise<Player> }>({
  arrive: async ({ browser, server }, use) => {
    const pages: Page[] = [];
    const errors: string[] = [];
    await use(async (name, { at = server.url, before, ...options } = {}) => {
      // Few pixels and a still backdrop keep software WebGL quick.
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
      return new Player(name, page, server);
    });
    for (const page of pages) await page.close();
    expect(errors).toEqual([]);
  },
});
