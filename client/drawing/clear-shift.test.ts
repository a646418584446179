import * as fc from "fast-check";
import { expect, test } from "vitest";
import { openMap } from "../../shared/testing/scene.ts";
import { Camera } from "./camera.ts";

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const spot = fc.record({ x: between(20, 1980), y: between(20, 1480) });
/** Centred above the bottom edge, as an offer is, and up to the size that it has on the smallest phone. */
const offer = fc
  .record({ width: between(0.25, 1), height: between(0.1, 0.36), gap: between(0, 0.15) })
  .map(({ width, height, gap }) => ({ left: (1 - width) / 2, top: 1 - gap - height, width, height }));

test("at any window shape, a panel covers neither the ship nor the core, and the ship stays in view", async () => {
  let shifted = 0;
  const property = fc.property(between(0.4, 2.4), offer, spot, spot, between(-3, 3), (aspect, cover, at, core, aim) => {
    const map = openMap({ width: 2000, height: 1500, core });
    const view = { me: { ...at, aim, alive: true, id: 1, spawnedAt: 0 }, map };
    const [area, plain] = [cover, null].map((each) => {
      const camera = Object.assign(new Camera(), { cover: each });
      camera.fit(aspect);
      for (let frame = 0; frame < 20; frame++) camera.update(view, 0.1);
      return camera.area;
    });
    if (area.top !== plain.top) shifted++;
    const gapTo = ({ x, y }) =>
      Math.max(
        Math.abs(x - area.left - area.width / 2) - (cover.width * area.width) / 2,
        Math.abs(y - area.top - (cover.top + cover.height / 2) * area.height) - (cover.height * area.height) / 2,
      );
    expect(gapTo(at)).toBeGreaterThan(60);
    expect(gapTo(core)).toBeGreaterThan(60);
    expect(Math.min(at.x - area.left, at.y - area.top, area.top + area.height - at.y)).toBeGreaterThan(60);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(shifted).toBeGreaterThan(100);
});
