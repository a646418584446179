import { expect, test } from "@playwright/test";
import { rectangle } from "../../../shared/maps/terrain.ts";
import { creature, event, ship } from "./props.ts";
import { box, hold, openStudio } from "./studio.ts";

test("rock is drawn where the walls are, to within a few pixels", async ({ browser }) => {
  const studio = await openStudio(browser, { viewport: { width: 1600, height: 900 } });
  await studio.newMatch({ walls: [rectangle(700, 200, 900, 700), rectangle(1100, 200, 1116, 700)] });
  const edged = await studio.film([{}], 0);
  // The backdrop is smooth, so the first sharp rise in brightness is the rock's lit rim.
  const rimFrom = async (x) => {
    const row = await studio.colours(edged, box(41, 1, { x, y: 450 }));
    const rises = row.slice(1).map((colour, at) => Math.max(...colour.map((byte, channel) => byte - row[at][channel])));
    return rises.findIndex((rise) => rise > 20) - 20;
  };
  expect(Math.abs(await rimFrom(700))).toBeLessThanOrEqual(4);
  expect(Math.abs(await rimFrom(1100))).toBeLessThanOrEqual(4);
  await studio.page.close();
});

test("a phone on its end sees as much as a desktop, sharply, and a pointer maps to the world", async ({ browser }) => {
  const studio = await openStudio(browser, { viewport: { width: 360, height: 740 }, deviceScaleFactor: 2 });
  const check = async (size) => {
    await expect
      .poll(async () => {
        await studio.film([{}]);
        return studio.page.locator("canvas").evaluate(({ width, height }) => [width, height]);
      })
      .toEqual(size.map((side) => side * 2));
    const area = await studio.ask("visibleArea");
    expect(area.width * area.height).toBeCloseTo(1600 * 900);
    expect(area.width / area.height).toBeCloseTo(size[0] / size[1]);

    const spot = await studio.ask("toWorld", { x: 100, y: 200 });
    await studio.film(hold({ creatures: [creature("dummy", spot)] }, 4), 0.2);
    const pixel = await studio.page.evaluate(() => studio.lastPixel(200, 400));
    expect(pixel).toEqual([0xe5, 0x48, 0x4d]);
  };
  await check([360, 740]);
  await studio.page.setViewportSize({ width: 740, height: 360 });
  await check([740, 360]);
  await studio.page.close();
});

test("after a lost and restored context, the cavern, names and embers are all drawn as before", async ({ browser }) => {
  const studio = await openStudio(browser);
  const fight = { ships: [ship({ x: 500, name: "Ünï 🦇" })], creatures: [creature("brood-mother")] };
  const before = await studio.film(hold(fight, 2), 0);
  await studio.loseContext([]);
  const after = await studio.film([fight], 0);
  expect(await studio.changed(before, after, box(1500, 850), 0)).toEqual([]);

  await studio.loseContext(hold(fight, 3));
  const death = { events: [event("died", { target: 2, actorType: "creature", killer: null })] };
  const burning = await studio.film([death, ...hold({}, 7)], 0.2);
  const above = await studio.changed(before, burning, box(300, 90, { x: 800, y: 310 }));
  expect(above.filter(([red, , blue]) => red > 150 && blue < 100).length).toBeGreaterThan(30);
  expect(studio.errors).toEqual([]);
  await studio.page.close();
});

test("bloom is drawn only at the top quality, and a new match inherits nothing from the last", async ({ browser }) => {
  const studio = await openStudio(browser);
  const blast = { events: [event("exploded", { radius: 130, falloff: true })] };
  const empty = await studio.film([{}]);
  const plain = await studio.film([blast, {}, {}]);
  const photoAt = async (quality) => {
    await studio.ask("setGraphics", { quality, lessMotion: false });
    return studio.film([{}], 0);
  };
  expect((await studio.changed(plain, await photoAt("high"), box(400), 8)).length).toBeGreaterThan(200);
  expect(await studio.changed(plain, await photoAt("medium"), box(400), 8)).toEqual([]);

  await studio.newMatch();
  expect((await studio.changed(empty, await studio.film([{}], 0), box(400))).length).toBeLessThan(8);
  expect(studio.errors).toEqual([]);
  await studio.page.close();
});

test("an error in one frame is reported, and the next frame is drawn", async ({ browser }) => {
  const studio = await openStudio(browser);
  const empty = await studio.film([{}]);
  await studio.film([{ creatures: [{ id: 2, kind: "no such creature" }] }]);
  const next = await studio.film(hold({ creatures: [creature("dummy")] }, 4), 0.2);
  expect((await studio.changed(empty, next, box(40))).length).toBeGreaterThan(100);
  expect(studio.errors).toHaveLength(1);
  await studio.page.close();
});
