// The map check, the bots and the creatures agree on where there is a way through.

import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Movement } from "../../shared/bots/movement.ts";
import { isBoss } from "../../shared/content/bosses.ts";
import { BOT_SKILLS } from "../../shared/content/bots.ts";
import { CREATURES } from "../../shared/content/creatures.ts";
import { SHIP } from "../../shared/content/ship.ts";
import { Random } from "../../shared/core/random.ts";
import { distance } from "../../shared/core/vector.ts";
import { PASSAGE_WIDTH } from "../../shared/maps/passage-graph.ts";
import { scene } from "../../shared/testing/scene.ts";
import { inspect, layer, point, pointList, rectangle, tiledMap } from "./testing/map-files.ts";

const RUNS = Number(process.env.MAP_RUNS ?? 25);
const [WEST, EAST] = pointList([60, 400], [940, 400]);
const between = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((tenths) => tenths / 10);
const randomly = (record) => fc.noBias(fc.record(record));

/** A wall across the map with one door, turned about the door. With no `sill`, the door is between two spikes. */
function divide({ x, y, gap, thickness, sill, rotation }) {
  const half = (side) => ({
    x,
    y,
    rotation,
    polygon: pointList(
      ...[
        [-thickness, 60],
        [-thickness * sill, 0],
        [thickness * sill, 0],
        [thickness, 60],
        [thickness, 900],
        [-thickness, 900],
      ].map(([across, along]) => [across, side * (gap / 2 + along)]),
    ),
  });
  return [half(-1), half(1)];
}
const doors = (x, gap) =>
  randomly({
    x,
    y: between(250, 550),
    gap,
    thickness: between(2, 60),
    sill: fc.constantFrom(0, 1),
    rotation: fc.oneof(fc.constant(0), between(-25, 25)),
  });
const rocks = randomly({
  x: between(220, 720),
  y: between(0, 750),
  width: between(10, 120),
  height: between(10, 260),
  rotation: between(-30, 30),
});

const read = (walls, ...layers) =>
  inspect(
    tiledMap([layer("walls", walls), layer("spawns", [point(WEST.x, WEST.y), point(EAST.x, EAST.y)]), ...layers]),
  );
const isConnected = ({ result }) => result !== null && !result.notes.some((note) => note.includes("cut off"));

function botArrives(map) {
  const arena = scene(map);
  const ship = arena.ship([WEST.x, WEST.y]);
  const movement = new Movement(arena.world, ship, BOT_SKILLS.normal, new Random(1));
  for (let plans = 0; plans < 300 && distance(ship, EAST) > 60; plans++) {
    const move = movement.plan({ shots: [], tick: arena.world.tick }, undefined, { ...EAST, within: 0 });
    arena.hold(ship, { moveX: move.x, moveY: move.y });
    arena.run({ ticks: 6 });
  }
  return distance(ship, EAST) <= 60;
}

/** Sends creatures along a route. A jump means that one was stuck, and was put back on the route. */
function creaturesLeft(map, route, kinds, seconds) {
  const arena = scene(map);
  const { world } = arena;
  const last = new Map();
  let jumps = 0;
  for (let half = 0; half < 2 * seconds && (half < kinds.length || world.creatures.length > 0); half++) {
    if (kinds[half]) arena.creature(kinds[half], [route[0].x, route[0].y], { route });
    arena.run({ seconds: 0.5 }, () => {
      for (const creature of world.creatures) {
        if (distance(creature, last.get(creature) ?? creature) > 40) jumps++;
        last.set(creature, { x: creature.x, y: creature.y });
      }
    });
  }
  return { left: world.creatures.length, jumps };
}

const WALKERS = Object.keys(CREATURES).filter(
  (kind) => CREATURES[kind].body !== "bat" && !isBoss(kind) && CREATURES[kind].speed > 0,
);

test("the check passes every door of 48 px, and none that is too narrow for a ship", async () => {
  const gaps = fc.oneof(fc.constant(PASSAGE_WIDTH), between(30, 2 * SHIP.radius));
  const property = fc.property(doors(between(450, 550), gaps), (door) => {
    expect(isConnected(read(divide(door)))).toBe(door.gap === PASSAGE_WIDTH);
  });
  await fc.assert(property, { seed: 1, numRuns: 2 * RUNS });
});

test("on a random map that the check passes, a bot and a creature both get from one spawn to the other", async () => {
  const maps = fc.tuple(doors(between(450, 550), between(41, 62)), fc.array(rocks, { maxLength: 7 }));
  const property = fc.property(maps, fc.constantFrom(...WALKERS, "bat"), ([door, scattered], kind) => {
    const inspection = read([...divide(door), ...scattered]);
    fc.pre(isConnected(inspection));
    expect(botArrives(inspection.result.map)).toBe(true);
    expect(creaturesLeft(inspection.result.map, [WEST, EAST], [kind], 60)).toEqual({ left: 0, jumps: 0 });
  });
  await fc.assert(property, { seed: 1, numRuns: RUNS, endOnFailure: true });
});

test("a gap that the first release accepted, but no ship passes, gets a note", () => {
  const { result, notes } = read([rectangle(500, 0, 100, 302), rectangle(500, 339, 100, 500)]);
  expect(result).not.toBeNull();
  expect(notes).toEqual([{ message: expect.stringMatching(/\(940, 400\).* is cut off .*48 px/), at: EAST }]);
});

test.each([38.5, 40, 44, 50, 60])("a crowd gets through a winding corridor of %d px", (width) => {
  const half = width / 2;
  const walls = [
    rectangle(300, 0, 100, 200 - half),
    rectangle(300, 200 + half, 200 - half, 600),
    rectangle(400, 0, 300, 200 - half),
    rectangle(500 + half, 0, 200 - half, 600 - half),
    rectangle(300, 600 + half, 400, 200),
  ];
  const path = { polyline: pointList([100, 200], [500, 200], [500, 600], [900, 600]) };
  const { map } = inspect(
    tiledMap([
      layer("walls", walls),
      layer("spawns", [point(900, 100)]),
      layer("core", [point(900, 600)]),
      layer("paths", [path]),
    ]),
  ).result;
  expect(creaturesLeft(map, map.paths[0], [...WALKERS, ...WALKERS, ...WALKERS], 60)).toEqual({ left: 0, jumps: 0 });
});

test("a creature that is shut in is put back on its route", () => {
  const box = { polyline: pointList([400, 100], [500, 100], [500, 200], [400, 200], [400, 100]) };
  const arena = scene(read([box]).result.map);
  const creature = arena.creature(WALKERS[0], [450, 150], { route: [WEST, EAST] });
  creature.waypoint = 1;
  arena.run({ seconds: 35 });
  expect([arena.world.creatures.length, arena.core.damage > 0]).toEqual([0, true]);
});
