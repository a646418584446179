import { readdirSync } from "node:fs";
import { afterEach, expect, test } from "vitest";
import { ActorView } from "../../client/arena/entities/actor-view.ts";
import { drawTurret } from "../../client/arena/entities/turrets.ts";
import { DrawContext } from "../../client/drawing/draw-context.ts";
import { RECORDED_MAP_LIMITS } from "../../client/replay/read-map.ts";
import { MAP_LIMITS } from "../../server/maps/validation/limits.ts";
import { ReplayRecorder } from "../../server/replays/replay-recorder.ts";
import { MOTIONS } from "../../shared/content/parts.ts";
import { TURRETS } from "../../shared/content/turrets.ts";
import { distance, distanceToSegment } from "../../shared/core/vector.ts";
import { MODE_IDS } from "../../shared/modes/registry.ts";
import { ChunkWriter } from "../../shared/replay/chunk-writer.ts";
import { addCreature } from "../../shared/sim/lifecycle/spawn-creature.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { matchScene } from "../../shared/testing/match-scene.ts";
import { fixture, frameAt, open, playThrough, putTogether, takeApart, withDirectory } from "./replay-files.ts";

/** A Brawl with weaving shots, a weaving laser, a bat, a slowing turret and a kill. `truth` is the world at each tick. */
async function recordFight(seconds) {
  const scene = matchScene("brawl", { timers: { respawnSeconds: 0.5 } });
  const { world } = scene;
  const [ada, bob] = [scene.join("Ada"), scene.join("Bob")];
  ada.weapon = weaponOf(["sine", "split"]);
  bob.weapon = weaponOf(["laser", "sine"]);
  ada.embers = 100;
  expect(scene.command(ada, "build", { kind: "slowing", x: ada.x + 80, y: ada.y + 80 })).toBeNull();
  addCreature(world, "bat", { x: ada.x + 100, y: ada.y - 100 });
  const recorder = new ReplayRecorder(scene.match);
  const [truth, events] = [[], []];
  scene.run(seconds, () => {
    const turn = world.tick / 40;
    for (const ship of world.ships)
      scene.hold(ship, { moveX: Math.cos(turn), moveY: Math.sin(turn), aim: turn, fire: true });
    const happened = scene.events.splice(0);
    recorder.record(happened);
    events.push(...happened);
    const positions = (list) => list.map(({ id, x, y }) => ({ id, x, y }));
    truth[world.tick] = {
      ships: positions(world.ships),
      creatures: positions(world.creatures),
      shots: positions(world.projectiles.filter(({ age }) => age > 0)),
    };
    if (world.tick === 99) scene.strike(bob, ada);
  });
  return { bytes: await recorder.finish(), truth, events };
}

const fight = await recordFight(12);

test("ships, creatures and shots are shown where they were, on both sides of a chunk's end", async () => {
  const player = await open(fight.bytes);
  const worst = { ships: 0, creatures: 0, shots: 0 };
  for (const tick of [20, 21, 50, 75, 201, 333, 598, 599, 600, 601, 602, 719]) {
    const frame = await frameAt(player, tick);
    expect(frame.ships.map(({ name }) => name)).toEqual(["Ada", "Bob"]);
    for (const list of Object.keys(worst)) {
      for (const real of fight.truth[tick][list]) {
        worst[list] = Math.max(
          worst[list],
          distance(
            real,
            frame[list].find(({ id }) => id === real.id),
          ),
        );
      }
    }
  }
  for (const [list, limit] of Object.entries({ ships: 1, creatures: 5, shots: 4 })) {
    expect(worst[list], list).toBeGreaterThan(0);
    expect(worst[list], list).toBeLessThan(limit);
  }
});

test.each([[["beam"]], [["laser"]], [["laser", "spiral"]], [["laser", "boomerang"]]])(
  "the ray of %j is shown along the path that it took",
  async (parts) => {
    const scene = matchScene("brawl", { map: { walls: [], spawns: [{ x: 1500, y: 1000, team: null }] } });
    const ship = Object.assign(scene.join(), { weapon: weaponOf(parts) });
    scene.hold(ship, { fire: true, aim: 0.3 });
    const recorder = new ReplayRecorder(scene.match);
    scene.run(122 / 60, () => recorder.record([]));
    const [{ points }] = (await frameAt(await open(await recorder.finish()), 122)).rays;
    const offPath = (point) =>
      Math.min(...points.slice(1).map((to, index) => distanceToSegment(point, points[index], to)));
    expect(Math.max(...ship.rays[0].points.map(offPath))).toBeLessThan(2.5);
  },
);

test.each([0.25, 4])("at speed %s every event comes once", async (speed) => {
  const player = await open(fight.bytes);
  player.speed.set(speed);
  const played = (await playThrough(player, 230)).flatMap(({ events }) => events);
  expect(played.map(({ type }) => type).sort()).toEqual(fight.events.map(({ type }) => type).sort());
  expect(played.find(({ actorType }) => actorType === "ship").killer).toMatchObject({ name: "Ada", cause: "weapon" });
});

test("a pause holds the moment, and at the end the same button starts again", async () => {
  const player = await open(fight.bytes, 5);
  player.togglePause();
  expect([0, 100, 200].map((nowMs) => player.frame(nowMs).tick)).toEqual([300, 300, 300]);
  expect((await frameAt(player, 1e9)).tick).toBe(720);
  player.togglePause();
  await player.buffered;
  expect([300, 400].map((nowMs) => player.frame(nowMs).tick)).toEqual([0, 6]);
});

const ORIGINAL = { amplitude: MOTIONS.sine.motion.values.amplitude, range: TURRETS.slowing.range };
afterEach(() => {
  MOTIONS.sine.motion.values.amplitude = ORIGINAL.amplitude;
  TURRETS.slowing.range = ORIGINAL.range;
});

/** The radii of the rings that the game's renderer draws for a turret. */
function ringsOf(turret) {
  const radii = [];
  const context = new DrawContext({ turretBases: [], turretHeads: {} }, { sees: () => true });
  Object.assign(context, { ring: (_layer, _shape, _at, radius) => radii.push(radius), shape() {} });
  drawTurret(context, Object.assign(new ActorView(null, turret, 0, 1), { draw() {} }), turret, false);
  return radii;
}

test("after a motion's numbers and a turret's range change, a replay's frames are the same", async () => {
  const before = await playThrough(await open(fight.bytes));
  const rings = ringsOf(before[5].turrets[0]);
  expect(rings).toContain(ORIGINAL.range);

  MOTIONS.sine.motion.values.amplitude *= 3;
  TURRETS.slowing.range += 100;
  const after = await playThrough(await open(fight.bytes));
  expect(after).toEqual(before);
  expect(ringsOf(after[5].turrets[0])).toEqual(rings);

  // The same match, played under the changed rules, does differ.
  const changed = await playThrough(await open((await recordFight(1)).bytes));
  expect(changed[5].shots).not.toEqual(before[5].shots);
  expect(changed[5].rays).not.toEqual(before[5].rays);
  expect(ringsOf(changed[5].turrets[0])).toContain(ORIGINAL.range + 100);
});

/** What the server held at tick 900 of each fixture. Never record a fixture again: add one. */
const FIXTURES = {
  "brawl-1": {
    map: "cinder-hollow",
    ship: { name: "Pumice", x: 1983.75, y: 1259.75 },
    counts: { ships: 5, creatures: 0, turrets: 7 },
    status: { mode: "brawl", endsAt: 1440, killTarget: 20 },
    kills: 9,
  },
  "holdout-1": {
    map: "mossgate",
    ship: { name: "Pumice", x: 1126, y: 416 },
    counts: { ships: 3, creatures: 8, turrets: 9 },
    status: { mode: "holdout", phase: "wave", wave: 1, remaining: 11 },
    kills: 0,
  },
  "siege-1": {
    map: "twin-forges",
    ship: { name: "Pumice", x: expect.closeTo(1338.1, 0), y: expect.closeTo(491.2, 0) },
    counts: { ships: 4, creatures: 17, turrets: 13 },
    status: { mode: "siege", boss: { kind: "brood-mother", health: 86 }, lanes: [{ bought: [2, 1] }, { front: 50 }] },
    kills: 2,
  },
};

test("every mode has a fixture, and every fixture is tested", () => {
  expect(new Set(Object.values(FIXTURES).map(({ status }) => status.mode))).toEqual(new Set(MODE_IDS));
  const files = readdirSync(new URL("fixtures", import.meta.url));
  expect(files.sort()).toEqual(
    Object.keys(FIXTURES)
      .map((name) => `${name}.emberdeep`)
      .sort(),
  );
});

test.each(Object.entries(FIXTURES))("the fixture %s plays as it was recorded", async (name, expected) => {
  const player = await open(fixture(name));
  const frames = await playThrough(player, 250);
  expect(player.failure.value).toBeNull();
  expect(frames.some(({ rays, shots }) => rays.length > 0 && shots.length > 0)).toBe(true);
  expect(frames.flatMap(({ events }) => events).filter(({ actorType }) => actorType === "ship")).toHaveLength(
    expected.kills,
  );
  const frame = await frameAt(player, 900);
  expect(frame).toMatchObject({ map: { id: expected.map }, status: expected.status });
  expect(frame.ships[0]).toMatchObject(expected.ship);
  for (const [list, count] of Object.entries(expected.counts)) expect(frame[list]).toHaveLength(count);
});

test("a later release's sections, tables, columns and kinds are skipped or stood in for", async () => {
  const parts = takeApart(fixture("holdout-1"));
  const chunk = new ChunkWriter();
  for (const tick of [0, 600]) {
    const creature = chunk.table("creatures").row(tick, 7);
    creature.step("wings", 6);
    creature.json("kind", "moth");
    creature.linear("y", 40, 16);
    creature.linear("x", tick);
    chunk.table("weather").row(tick, 1).step("rain", 1);
    chunk.table("cue").row(tick, 0).json("cue", "thunder");
    chunk.table("status").row(tick, 0).json("status", { wave: 9, moon: "full" });
  }
  parts.chunks[0] = withDirectory(Buffer.from(chunk.take()), ({ tables }) => (tables[0].columns[0].type = "spline"));
  const bytes = putTogether({ ...parts, header: { ...parts.header, director: "cut" } });
  const player = await open(Buffer.concat([bytes.subarray(0, -8), Buffer.from("XTRA\x01\0\0\0!"), bytes.subarray(-8)]));
  const frame = await frameAt(player, 300);
  expect(frame.creatures).toMatchObject([{ id: 7, kind: "bat", x: 300, y: 40 }]);
  expect(frame.status).toMatchObject({ mode: "holdout", wave: 9, preview: { paths: [0] } });
  await frameAt(player, 599);
  expect(player.frame(20).events).toEqual([]);
});

test("a replay's map may be as large as any map that a server accepts", () => {
  const { maxSide, pieces, corners, markers, paths, pathPoints } = RECORDED_MAP_LIMITS;
  expect(maxSide).toBeGreaterThanOrEqual(MAP_LIMITS.maxSide);
  expect(pieces).toBeGreaterThanOrEqual(MAP_LIMITS.pieces);
  expect(corners).toBeGreaterThanOrEqual(3 * MAP_LIMITS.points);
  expect(markers).toBeGreaterThanOrEqual(Math.max(...Object.values(MAP_LIMITS.markers)));
  expect(paths).toBeGreaterThanOrEqual(MAP_LIMITS.paths);
  expect(pathPoints).toBeGreaterThan(MAP_LIMITS.pointsPerObject);
});
