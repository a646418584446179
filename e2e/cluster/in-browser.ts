import { expect, type Page } from "@playwright/test";

interface Seen {
  room: string;
  tick: number;
  me: string;
  ships: { id: string; name: string; x: number; y: number }[];
}

export function seenBy(page: Page): Promise<Seen | null> {
  return page.evaluate(() => (window as unknown as { emberdeep?: { view(): Seen | null } }).emberdeep?.view() ?? null);
}

/** Opens the game, presses Play, and waits until the match has run for a second with the player's ship in it. */
export async function pressPlay(page: Page, url: string, name: string): Promise<Seen> {
  await page.goto(`${url}${url.includes("?") ? "&" : "?"}debug`);
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect.poll(async () => (await seenBy(page))?.me).toBeTruthy();
  const seen = (await seenBy(page))!;
  await expect.poll(async () => (await seenBy(page))?.tick).toBeGreaterThan(seen.tick + 60);
  return seen;
}
