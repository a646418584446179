import { expect, test } from "vitest";
import { Random } from "../../../shared/core/random.ts";
import { distance, pointAlong } from "../../../shared/core/vector.ts";
import { rectangle, terrainOf } from "../../../shared/maps/terrain.ts";
import { outlineOf } from "./outline.ts";
import { RockDistanceField } from "./rock-distance-field.ts";

const mapOf = (...walls) => ({ width: 1000, height: 600, walls });
const fieldOf = (map) => new RockDistanceField(map, outlineOf(map));
const perimeter = (map) => outlineOf(map).reduce((sum, { from, to }) => sum + distance(from, to), 0);

test("walls that touch or overlap are merged, with no edge between them", () => {
  const map = mapOf(rectangle(200, 200, 400, 400), rectangle(400, 200, 600, 400), rectangle(300, 250, 500, 350));
  expect(perimeter(map)).toBeCloseTo(3200 + 1200);
  expect(fieldOf(map).depthAt(400, 300)).toBeGreaterThan(95);
});

test("a wall that crosses the map's edge joins the rock beyond it", () => {
  const map = mapOf(rectangle(400, -100, 600, 100).toReversed());
  expect(perimeter(map)).toBeCloseTo(3200 + 200, -1);
  expect(fieldOf(map).depthAt(500, 0)).toBeGreaterThan(95);
  expect(fieldOf(map).depthAt(-5000, 300)).toBeGreaterThan(100);
});

test("the distance field has rock exactly where ships collide with walls", () => {
  const random = new Random(4);
  const spot = () => ({ x: random.between(10, 990), y: random.between(10, 590) });
  const boulder = (middle, radius) =>
    [0, 1, 2, 3, 4].map((corner) => pointAlong(middle, corner * 1.2 + random.next() / 2, radius));
  const map = mapOf(...Array.from({ length: 14 }, () => boulder(spot(), random.between(30, 130))));
  const [field, terrain] = [fieldOf(map), terrainOf(map)];
  const spots = Array.from({ length: 3000 }, spot);
  const inRock = spots.filter(({ x, y }) => field.depthAt(x, y) > 3);
  const inAir = spots.filter(({ x, y }) => field.depthAt(x, y) < -4);
  expect(inRock.filter((at) => !terrain.overlaps(at, 0.5))).toEqual([]);
  expect(inAir.filter((at) => terrain.overlaps(at, 0.5))).toEqual([]);
  expect(Math.min(inRock.length, inAir.length)).toBeGreaterThan(400);
  expect(inRock.length + inAir.length).toBeGreaterThan(2700);
});

test("a huge map gets a coarser field, of at most 4096 cells per side", () => {
  const { width, height } = fieldOf({ width: 20_000, height: 600, walls: [] }).pixels;
  expect(Math.max(width, height)).toBeLessThanOrEqual(4096);
});
