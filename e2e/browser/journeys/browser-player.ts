import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import type { Vec } from "../../../shared/core/vector.ts";
import { spawnShip } from "../../../shared/sim/lifecycle/spawn-ship.ts";
import type { Ship } from "../../../shared/sim/world/actors.ts";
import type { TestServer } from "../../harness/test-server.ts";

/** A page object for one player. It finds elements only by their accessible names and visible text. */
export class BrowserPlayer {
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

  async expectText(text: string | RegExp): Promise<void> {
    await expect(this.page.getByText(text).first()).toBeVisible();
  }

  /** Presses Play, and waits until the player has a ship. */
  async play(): Promise<void> {
    await this.press("Play");
    await this.expectInMatch();
  }

  async expectInMatch(): Promise<void> {
    await expect(this.region("Your ship")).toBeVisible();
  }

  /** Returns the invitation link. */
  async createLobby(): Promise<string> {
    await this.press("Lobbies", "Create lobby");
    return this.page.getByLabel("Invitation link", { exact: true }).inputValue();
  }

  async view() {
    return JSON.parse(await this.page.evaluate(() => JSON.stringify(window.emberdeep.view())));
  }

  /** A pilot's ship as this browser draws it. */
  async renderedShip({ name }: BrowserPlayer) {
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
    await expect.poll(() => this.renderedShip(this)).toMatchObject({ spawnedAt: ship.spawnedAt, shielded: false });
  }

  async onScreen({ x, y }: Vec): Promise<Vec> {
    const { camera } = await this.view();
    const { width, height } = this.page.viewportSize()!;
    return { x: ((x - camera.left) / camera.width) * width, y: ((y - camera.top) / camera.height) * height };
  }

  /** The camera shifts towards the aim, so keep moving the pointer until the spot stops moving on screen. */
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
  async expectAccessible(): Promise<void> {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    const cutOff = await this.page.evaluate(() =>
      [...document.querySelectorAll("#page :is(button, input, select, h1, h2, td, .box)")]
        .filter((element) => {
          const { left, right } = element.getBoundingClientRect();
          return left < -1 || right > innerWidth + 1;
        })
        .map((element) => element.outerHTML),
    );
    expect(cutOff).toEqual([]);
  }
}
