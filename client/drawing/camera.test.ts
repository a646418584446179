import { expect, test } from "vitest";
import { openMap } from "../../shared/testing/scene.ts";
import { Camera } from "./camera.ts";

const map = openMap({ width: 6000, height: 4000 });
const ship = (changes = {}) => ({ id: 1, x: 3000, y: 2000, aim: 0, alive: true, spawnedAt: 0, ...changes });

function watch(camera, me, seconds, { fps = 60, others = [] } = {}) {
  const view = { map, me, ships: [me, ...others].filter(Boolean), events: [] };
  for (let frame = 0; frame < seconds * fps; frame++) camera.update(view, 1 / fps);
  const [x, y] = camera.uView;
  return { x, y };
}

test("the camera moves ahead in the aim direction, by the same amount at any frame rate", () => {
  const [slow, quick] = [30, 150].map((fps) => watch(new Camera(), ship(), 0.2, { fps }));
  expect(slow.x).toBeGreaterThan(3030);
  expect(slow.y).toBe(2000);
  expect(quick.x).toBeCloseTo(slow.x);
});

test.each([16 / 9, 9 / 19.5, 21 / 9])(
  "a ship in the map's corner stays well inside a window of aspect ratio %f",
  (aspect) => {
    const camera = new Camera();
    camera.fit(aspect);
    watch(camera, ship({ x: 20, y: 20, aim: 0.8 }), 3);
    const { left, top, width, height } = camera.area;
    expect(width * height).toBeCloseTo(1600 * 900);
    expect(Math.min((20 - left) / width, (20 - top) / height)).toBeGreaterThan(0.25);
  },
);

test("the camera pans to a nearby respawn, and snaps to a distant one", () => {
  const camera = new Camera();
  const start = watch(camera, ship(), 3);
  expect(watch(camera, ship({ x: 3500, spawnedAt: 1 }), 1 / 60).x).toBeCloseTo(start.x);
  expect(watch(camera, ship({ x: 3500, spawnedAt: 1 }), 3).x).toBeCloseTo(start.x + 500);
  expect(watch(camera, ship({ x: 1000, spawnedAt: 2 }), 1 / 60).x).toBeCloseTo(start.x - 2000);
});

test("a spectator follows the chosen ship, and drifts to another when it has left", () => {
  const camera = new Camera();
  const others = [ship({ id: 7, y: 1000 }), ship({ id: 8, y: 3000 })];
  camera.focus = 8;
  expect(watch(camera, null, 2, { others }).y).toBeCloseTo(3000);
  expect(watch(camera, null, 20, { others: others.slice(0, 1) }).y).toBeCloseTo(1000, 0);
});

test.each([1920 / 300, 32 / 9, 300 / 1920])(
  "a window of aspect ratio %f sees 2000 px along its longer side",
  (aspect) => {
    const camera = new Camera();
    camera.fit(aspect);
    watch(camera, ship({ x: 20, y: 20, aim: 0.8 }), 3);
    const { width, height } = camera.area;
    expect(Math.max(width, height)).toBeCloseTo(2000);
    expect(width / height).toBeCloseTo(aspect);
    expect(camera.sees({ x: 20, y: 20 }, -20)).toBe(true);
  },
);
