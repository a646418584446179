import { expect, type Page } from "@playwright/test";

interface DebugView {
  room: string;
  tick: number;
  me: string;
  ships: { id: string; name: string; x: number; y: number }[];
}

export function debugView(page: Page): Promise<DebugView | null> {
  return page.evaluate(
    () => (window as unknown as { emberdeep?: { view(): DebugView | null } }).emberdeep?.view() ?? null,
  );
}

/** Opens the game, presses Play, and waits until the match has run for a second with the player's ship in it. */
export async function pressPlay(page: Page, url: string, name: string): Promise<DebugView> {
  await page.goto(`${url}${url.includes("?") ? "&" : "?"}debug`);
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect.poll(async () => (await debugView(page))?.me).toBeTruthy();
  const firstView = (await debugView(page))!;
  await expect.poll(async () => (await debugView(page))?.tick).toBeGreaterThan(firstView.tick + 60);
  return firstView;
}

/** Plays and then reloads, because reconnecting runs code that joining does not. Closes the page. */
export async function playAndReload(page: Page, url: string): Promise<void> {
  const { room, me } = await pressPlay(page, url, "Ada");
  await page.reload();
  await expect.poll(() => debugView(page)).toMatchObject({ room, me });
  await page.close();
}
