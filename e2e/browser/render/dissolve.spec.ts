import { expect, test } from "@playwright/test";
import { openHarnessPage } from "./render-harness.ts";

/** Half a mask cell, and an ember's own radius, in the sprite's pixels. */
const REACH = 4 + 1.5;
const TURNED = { angle: 0.7, flip: true };

function fractionOn(edge, lit) {
  const near = (spot) => edge.some(({ x, y }) => Math.abs(spot.x - x) <= REACH && Math.abs(spot.y - y) <= REACH);
  return lit.filter(near).length / lit.length;
}

for (const floatTextures of [true, false]) {
  test(`embers spawn on the mask's burning edge, ${floatTextures ? "on the GPU" : "without float textures"}`, async ({
    browser,
  }) => {
    const { page, errors } = await openHarnessPage(browser, "ember-page.ts", { floatTextures });
    const spawnPositions = (...args) => page.evaluate((args) => embers.spawnPositions(...args), args);
    expect(await page.evaluate(() => embers.onGpu())).toBe(floatTextures);

    const crawler = await spawnPositions("armoured-crawler", 0.5, TURNED);
    expect(crawler.lit.length).toBeGreaterThan(100);
    expect(fractionOn(crawler.edge, crawler.lit)).toBe(1);
    for (const other of [
      await spawnPositions("bat", 0.5, TURNED),
      await spawnPositions("armoured-crawler", 0.8, TURNED),
    ]) {
      expect(fractionOn(other.edge, other.lit)).toBe(1);
      expect(fractionOn(crawler.edge, other.lit)).toBeLessThan(0.5);
    }
    expect(errors).toEqual([]);
    await page.close();
  });
}

test("the points used at each threshold are those of the mask read at that threshold", async ({ browser }) => {
  const { page } = await openHarnessPage(browser, "ember-page.ts");
  for (const [kind, stride] of [
    ["bat", 1],
    ["crawler", 5],
    ["brood-mother", 15],
  ]) {
    const edges = await page.evaluate((args) => embers.edges(...args), [kind, stride]);
    expect(edges.map(({ used }) => used)).toEqual(edges.map(({ read }) => read));
    expect(edges.filter(({ read }) => read.length > 0).length).toBeGreaterThan(edges.length * 0.8);
    expect([edges[0].used, edges.at(-1).used]).toEqual([[], []]);
  }
  await page.close();
});
