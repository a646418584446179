// The steps that two tests share: two players fly, and a third later sees them in the replay.
import { expect, type Page } from "@playwright/test";
import { TICK_RATE } from "../../shared/core/time.ts";
import { PROJECT_DIR } from "../harness/server-process.ts";
import { debugView } from "./page-helpers.ts";

export const ENDABLE_SERVER = [process.execPath, `${PROJECT_DIR}e2e/harness/endable-server.ts`];

type View = NonNullable<Awaited<ReturnType<typeof debugView>>>;

function distanceBetween(a: View, b: View): number {
  return Math.max(
    ...a.ships.map(({ id, x, y }) => {
      const other = b.ships.find((ship) => ship.id === id);
      return other ? Math.hypot(other.x - x, other.y - y) : Number.POSITIVE_INFINITY;
    }),
  );
}

async function viewAfter(page: Page, ticks: number): Promise<View> {
  const from = (await debugView(page))!.tick;
  await expect.poll(async () => (await debugView(page))!.tick, { intervals: [100] }).toBeGreaterThan(from + ticks);
  return (await debugView(page))!;
}

/** The replay is compared at the whole second before this view, so no ship may have moved for longer than that. */
async function viewAtRest(page: Page): Promise<View> {
  for (let before = (await debugView(page))!; ; ) {
    const after = await viewAfter(page, TICK_RATE);
    if (distanceBetween(before, after) < 1) return after;
    before = after;
  }
}

/** Both press Play and fly away from their spawn points. Returns what each then sees. */
export async function flyTogether(pages: Page[], url: string): Promise<View[]> {
  for (const [index, page] of pages.entries()) {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(`${url}?debug`);
    await page.getByLabel("Name", { exact: true }).fill(["Ada", "Bo"][index]!);
  }
  for (const page of pages) {
    await page.getByRole("button", { name: "Play", exact: true }).click();
    await expect.poll(async () => (await debugView(page))?.me).toBeTruthy();
  }
  return Promise.all(
    pages.map(async (page) => {
      await expect.poll(async () => (await debugView(page))?.ships.length).toBe(2);
      const start = (await debugView(page))!;
      await page.keyboard.down("KeyD");
      await viewAfter(page, 20);
      await page.keyboard.up("KeyD");
      const moved = await viewAfter(page, 2 * TICK_RATE);
      expect(distanceBetween(start, moved)).toBeGreaterThan(10);
    }),
  ).then(() => Promise.all(pages.map(viewAtRest)));
}

export async function replayAddress(page: Page): Promise<string> {
  return new URL((await page.getByRole("link", { name: "Watch replay" }).getAttribute("href"))!, page.url()).href;
}

export async function expectReplayShows(page: Page, address: string, views: View[]): Promise<void> {
  await page.goto(address);
  await page.getByRole("button", { name: "Pause" }).click();
  for (const seen of views) {
    const second = Math.floor(seen.tick / TICK_RATE);
    await page.getByLabel("Timeline").fill(`${second}`);
    await expect.poll(async () => (await debugView(page))?.tick).toBe(second * TICK_RATE);
    const replayed = (await debugView(page))!;
    expect(replayed.ships.map(({ name }) => name).sort()).toEqual(["Ada", "Bo"]);
    expect(distanceBetween(seen, replayed)).toBeLessThan(3);
  }
}
