import { expect, test } from "@playwright/test";
import { rectangle } from "../../../shared/maps/terrain.ts";
import { creature, event, ship } from "./fixtures.ts";
import { box, openRenderHarness, repeat } from "./render-harness.ts";

test("rock is drawn where the walls are, to within a few pixels", async ({ browser }) => {
  const harness = await openRenderHarness(browser, { viewport: { width: 1600, height: 900 } });
  await harness.newMatch({ walls: [rectangle(700, 200, 900, 700), rectangle(1100, 200, 1116, 700)] });
  const edged = await harness.drawFrames([{}], 0);
  // The backdrop is smooth, so the first sharp rise in brightness is the rock's lit rim.
  const rimFrom = async (x) => {
    const row = await harness.colours(edged, box(41, 1, { x, y: 450 }));
    const rises = row.slice(1).map((colour, at) => Math.max(...colour.map((byte, channel) => byte - row[at][channel])));
    return rises.findIndex((rise) => rise > 20) - 20;
  };
  expect(Math.abs(await rimFrom(700))).toBeLessThanOrEqual(4);
  expect(Math.abs(await rimFrom(1100))).toBeLessThanOrEqual(4);
  await harness.page.close();
});

test("a phone in either orientation shows a desktop's area at full resolution, and maps a pointer to the world", async ({
  browser,
}) => {
  const harness = await openRenderHarness(browser, { viewport: { width: 360, height: 740 }, deviceScaleFactor: 2 });
  const check = async (size) => {
    await expect
      .poll(async () => {
        await harness.drawFrames([{}]);
        return harness.page.locator("canvas").evaluate(({ width, height }) => [width, height]);
      })
      .toEqual(size.map((side) => side * 2));
    const area = await harness.callArena("visibleArea");
    expect(area.width * area.height).toBeCloseTo(1600 * 900);
    expect(area.width / area.height).toBeCloseTo(size[0] / size[1]);

    const spot = await harness.callArena("toWorld", { x: 100, y: 200 });
    await harness.drawFrames(repeat({ creatures: [creature("dummy", spot)] }, 4), 0.2);
    const pixel = await harness.page.evaluate(() => harness.lastPixel(200, 400));
    expect(pixel).toEqual([0xe5, 0x48, 0x4d]);
  };
  await check([360, 740]);
  await harness.page.setViewportSize({ width: 740, height: 360 });
  await check([740, 360]);
  await harness.page.close();
});

test("after a lost and restored context, the cavern, names and embers are all drawn as before", async ({ browser }) => {
  const harness = await openRenderHarness(browser);
  const fight = { ships: [ship({ x: 500, name: "Ünï 🦇" })], creatures: [creature("brood-mother")] };
  const before = await harness.drawFrames(repeat(fight, 2), 0);
  await harness.loseContext([]);
  const after = await harness.drawFrames([fight], 0);
  expect(await harness.changed(before, after, box(1500, 850), 0)).toEqual([]);

  await harness.loseContext(repeat(fight, 3));
  const death = { events: [event("died", { target: 2, actorType: "creature", killer: null })] };
  const burning = await harness.drawFrames([death, ...repeat({}, 7)], 0.2);
  const above = await harness.changed(before, burning, box(300, 90, { x: 800, y: 310 }));
  expect(above.filter(([red, , blue]) => red > 150 && blue < 100).length).toBeGreaterThan(30);
  expect(harness.errors).toEqual([]);
  await harness.page.close();
});

test("bloom is drawn only at the top quality, and a new match clears the previous match's effects", async ({
  browser,
}) => {
  const harness = await openRenderHarness(browser);
  const blast = { events: [event("exploded", { radius: 130, falloff: true })] };
  const empty = await harness.drawFrames([{}]);
  const plain = await harness.drawFrames([blast, {}, {}]);
  const captureAt = async (quality) => {
    await harness.callArena("setGraphics", { quality, lessMotion: false });
    return harness.drawFrames([{}], 0);
  };
  expect((await harness.changed(plain, await captureAt("high"), box(400), 8)).length).toBeGreaterThan(200);
  expect(await harness.changed(plain, await captureAt("medium"), box(400), 8)).toEqual([]);

  await harness.newMatch();
  expect((await harness.changed(empty, await harness.drawFrames([{}], 0), box(400))).length).toBeLessThan(8);
  expect(harness.errors).toEqual([]);
  await harness.page.close();
});

test("an error in one frame is reported, and the next frame is drawn", async ({ browser }) => {
  const harness = await openRenderHarness(browser);
  const empty = await harness.drawFrames([{}]);
  await harness.drawFrames([{ creatures: [{ id: 2, kind: "no such creature" }] }]);
  const next = await harness.drawFrames(repeat({ creatures: [creature("dummy")] }, 4), 0.2);
  expect((await harness.changed(empty, next, box(40))).length).toBeGreaterThan(100);
  expect(harness.errors).toHaveLength(1);
  await harness.page.close();
});
