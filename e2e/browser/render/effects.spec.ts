import { expect, test } from "@playwright/test";
import { REVIVAL } from "../../../shared/content/modes/holdout.ts";
import { PART_IDS, PARTS } from "../../../shared/content/parts.ts";
import { BUILD_REACH } from "../../../shared/content/turrets.ts";
import { rectangle } from "../../../shared/maps/terrain.ts";
import { turretStats } from "../../../shared/sim/turrets/turret-stats.ts";
import { weaponOf } from "../../../shared/sim/weapons/weapon.ts";
import { creature, event, ray, ship, shot, turret } from "./fixtures.ts";
import { box, openRenderHarness, repeat } from "./render-harness.ts";

/** How many pixels may differ between two captures because of drifting dust. */
const NOISE_PIXELS = 8;
const at = (x, y) => ({ x, y });
const once = (gameEvent, after = 2) => [{ events: [gameEvent] }, ...repeat({}, after)];
const flight = (make) => [0, 1, 2, 3, 4, 5].map((frame) => make({ x: 600 + frame * 50 }));
const died = (target, actorType) => ({ events: [event("died", { target, actorType, killer: null })] });

let harness: Awaited<ReturnType<typeof openRenderHarness>>;
test.beforeAll(async ({ browser }) => {
  harness = await openRenderHarness(browser);
});
test.beforeEach(() => harness.newMatch());
test.afterEach(() => expect(harness.errors).toEqual([]));
test.afterAll(() => harness.page.close());

/** Each area is chosen to contain the effect but not the object that causes it. */
const EFFECTS = {
  "a ship's trail": [box(100, 30, at(740, 450)), flight((place) => ({ ships: [ship(place)] }))],
  "a bolt's trail": [box(30, 20, at(810, 450)), flight((place) => ({ shots: [shot(place)] }))],
  "a rocket's trail": [box(80, 20, at(750, 450)), flight((place) => ({ shots: [shot({ ...place, kind: "rocket" })] }))],
  "a boost's row of ghosts": [
    box(160, 12, at(730, 468)),
    flight((place) => ({ ships: [ship({ ...place, boosting: true })] })),
  ],
  "a diving bat's row of ghosts": [
    box(120, 60, at(730, 450)),
    flight((place) => ({ creatures: [creature("bat", { ...place, activity: "diving" })] })),
  ],
  "a beam": [box(200, 40), repeat({ rays: [ray("beam")] }, 3)],
  "a laser's bend": [
    box(60, 60, at(800, 350)),
    [{ rays: [ray("laser", { points: [at(600, 450), at(800, 350), at(1000, 450)] })] }],
  ],
  "a beam's spray of sparks": [
    box(120, 60, at(940, 390)),
    repeat({ rays: [ray("beam"), ray("beam"), ray("beam")] }, 8),
  ],
  "a muzzle flash": [box(60), once(event("fired", { by: 1, kind: "bolt", angle: 0 }), 0)],
  "an impact": [box(80), once(event("landed", { kind: "bolt", missed: false, target: 0, normal: 0 }), 1)],
  "an explosion": [box(300), once(event("exploded", { radius: 130, falloff: true }))],
  "a shockwave": [box(300), once(event("exploded", { radius: 130, falloff: false }))],
  "chain lightning": [box(100, 60, at(900, 450)), once(event("arced", { toX: 1000, toY: 450 }), 1)],
  "a frost field": [box(220), [{ slowFields: [{ id: 5, ...at(800, 450), radius: 90, side: 4, endsAt: 1e9 }] }]],
  "the ring round a teammate's wreck": [
    box(30, 120, at(800 + REVIVAL.reach, 450)),
    [{ ships: [ship({ alive: false })], status: { mode: "holdout", preview: { paths: [] } } }],
  ],
  "a spawn warning": [box(90), [{ warnings: [{ id: 5, ...at(800, 450), kind: "bat", beganAt: 0, endsAt: 1e9 }] }]],
  "the brood mother's telegraph": [
    box(200, 50, at(1050, 450)),
    [{ creatures: [creature("brood-mother", { activity: "winding-up", attack: weaponOf([]) })] }],
  ],
};

for (const [name, [area, scenes]] of Object.entries(EFFECTS)) {
  test(`${name} is drawn, and then disappears`, async () => {
    const before = await harness.drawFrames([{}]);
    const during = await harness.drawFrames(scenes);
    expect((await harness.changed(before, during, area, 50)).length).toBeGreaterThan(2 * NOISE_PIXELS);
    expect((await harness.changed(before, await harness.settle(), area)).length).toBeLessThan(NOISE_PIXELS);
  });
}

for (const [actorType, id, scene] of [
  ["ship", 1, { ships: [ship()] }],
  ["creature", 2, { creatures: [creature("armoured-crawler")] }],
  ["turret", 3, { turrets: [turret("basic")] }],
]) {
  test(`a ${actorType} dissolves in on spawn, dissolves into rising embers on death, and then disappears`, async () => {
    const empty = await harness.drawFrames([{}]);
    const showing = async (capture) => (await harness.changed(empty, capture, box(30), 110)).length;
    const arriving = await showing(await harness.drawFrames(repeat(scene, 2)));
    const whole = await showing(await harness.drawFrames(repeat(scene, 3), 0.2));
    expect(arriving).toBeLessThan(whole * 0.7);

    const halfBurnt = await harness.drawFrames([died(id, actorType), ...repeat({}, 2)], 0.2);
    const fiery = (pixels) => pixels.filter(([red, , blue]) => red > 150 && blue < red * 0.6).length;
    expect(fiery(await harness.changed(empty, halfBurnt, box(50)))).toBeGreaterThan(NOISE_PIXELS);
    const burnt = await harness.drawFrames(repeat({}, 3), 0.2);
    expect(fiery(await harness.changed(empty, burnt, box(160, 110, at(800, 365))))).toBeGreaterThan(NOISE_PIXELS);
    expect((await harness.changed(empty, await harness.settle(), box(300))).length).toBeLessThan(NOISE_PIXELS);
  });
}

test("an explosion's ring reaches its damage radius and no further", async () => {
  const before = await harness.drawFrames([{}]);
  const late = await harness.drawFrames(once(event("exploded", { radius: 300, falloff: false }), 5));
  const ringAt = async (x) => (await harness.changed(before, late, box(40, 80, at(800 + x, 450)), 22)).length;
  expect(await ringAt(280)).toBeGreaterThan(60);
  expect(await ringAt(325)).toBeLessThan(30);
});

test("a hit flashes, a slow field tints, and each leaves the colour exactly as it was", async () => {
  const dummy = (changes = {}, events = []) => [{ creatures: [creature("dummy", changes)], events }];
  const middle = async (scenes, seconds) =>
    (await harness.colours(await harness.drawFrames(scenes, seconds), box(4)))[0];
  const plain = await middle(dummy());
  expect((await middle(dummy({}, [event("hurt", { target: 2, by: 0, amount: 9 })])))[1]).toBeGreaterThan(
    plain[1] + 100,
  );
  const slowed = await middle(dummy({ slowed: true }), 0.25);
  expect(slowed[0]).toBeLessThan(plain[0] - 60);
  expect(slowed[2]).toBeGreaterThan(plain[2] + 40);
  expect(await middle(dummy())).toEqual(plain);
});

test("a shot that missed shrinks", async () => {
  const empty = await harness.drawFrames([{}]);
  const sizeAt = async (scale) =>
    (await harness.changed(empty, await harness.drawFrames([{ shots: [shot({ scale })] }]), box(60))).length;
  expect(await sizeAt(0.4)).toBeLessThan((await sizeAt(1)) / 3);
});

test("each motion and impact event changes the look of a shot", async () => {
  const plain = await harness.drawFrames([{ shots: [shot()] }], 0);
  for (const [index, part] of PART_IDS.entries()) {
    if (!["motion", "impact"].includes(PARTS[part].slot)) continue;
    const capture = await harness.drawFrames([{ shots: [shot({ id: 100 + index, parts: [part] })] }], 0);
    expect((await harness.changed(plain, capture, box(60), 40)).length, part).toBeGreaterThan(4);
  }
});

test("an enemy's shot keeps its colour over the brightest explosion", async () => {
  const blasts = { events: repeat(event("exploded", { radius: 130, falloff: true }), 6) };
  const pinks = async (scene) =>
    (await harness.colours(await harness.drawFrames([scene], 0), box(40))).filter(([red, green]) => red - green > 70)
      .length;
  await harness.drawFrames([blasts, {}]);
  expect(await pinks({})).toBe(0);
  expect(await pinks({ shots: [shot({ side: 5 })] })).toBeGreaterThan(15);
});

test("a ship stays visible in the brightest explosion", async () => {
  const scene = { ships: [ship()] };
  const calm = await harness.settle(scene);
  const blasts = repeat(event("exploded", { radius: 130, falloff: true }), 6);
  const during = await harness.drawFrames([{ ...scene, events: blasts }, scene]);
  expect(await harness.changed(calm, during, box(8))).toEqual([]);
  expect((await harness.changed(calm, during, box(20, 20, at(860, 450)))).length).toBeGreaterThan(2 * NOISE_PIXELS);
});

test("a badly damaged ship burns, and a healthy one doesn't", async () => {
  const healthy = await harness.settle({ ships: [ship()] });
  const burningPixels = async (health) => {
    const capture = await harness.drawFrames(repeat({ ships: [ship({ health })] }, 8));
    return (await harness.changed(healthy, capture, box(60, 70, at(750, 440)), 50)).length;
  };
  expect(await burningPixels(100)).toBeLessThan(2 * NOISE_PIXELS);
  expect(await burningPixels(10)).toBeGreaterThan(4 * NOISE_PIXELS);
});

test("rock that is shot glows for longer than the sparks last, and then cools", async () => {
  await harness.newMatch({ walls: [rectangle(800, 200, 1200, 700)] });
  const rock = box(40, 80, at(825, 450));
  const cold = await harness.drawFrames([{}]);
  const hits = repeat(event("landed", { kind: "bolt", missed: false, target: 0, normal: Math.PI }), 2);
  const hot = await harness.drawFrames([{ events: hits }, ...repeat({}, 4)], 0.25);
  expect((await harness.changed(cold, hot, rock, 40)).length).toBeGreaterThan(2 * NOISE_PIXELS);
  expect(await harness.changed(cold, await harness.drawFrames(repeat({}, 11), 0.25), rock, 40)).toEqual([]);
});

test("a blast ripples the rock, unless the player asked for less motion", async () => {
  await harness.newMatch({ walls: [rectangle(1000, 200, 1400, 700)] });
  const captureWith = async (lessMotion) => {
    await harness.callArena("setGraphics", { quality: "medium", lessMotion });
    const before = await harness.settle();
    // By now the blast's light has gone, and its ripple has reached the deep rock.
    const blast = { events: [event("exploded", { radius: 240, falloff: false })] };
    const after = await harness.drawFrames([blast, {}, {}], 0.2);
    return (await harness.changed(before, after, box(100, 200, at(1230, 450)), 3)).length;
  };
  expect(await captureWith(true)).toBe(0);
  expect(await captureWith(false)).toBeGreaterThan(2 * NOISE_PIXELS);
});

test("a team's crawler has its team's colour", async () => {
  const [red, , blue] = await harness
    .settle({ creatures: [creature("crawler", { side: 1 })] })
    .then(async (capture) => (await harness.colours(capture, box(4, 4, at(790, 450))))[0]);
  expect(blue).toBeGreaterThan(red + 40);
});

test("a trail doesn't connect the positions before and after a respawn", async () => {
  const empty = await harness.drawFrames([{}]);
  const lives = [400, 420, 440, 1200, 1220, 1240].map((x) => ({ ships: [ship({ x, spawnedAt: x > 800 ? 5 : 1 })] }));
  expect((await harness.changed(empty, await harness.drawFrames(lives, 0.1), box(400, 40), 25)).length).toBeLessThan(
    NOISE_PIXELS,
  );
});

test("being hit shakes the camera, unless the player asked for less motion", async () => {
  const hit = { me: ship(), events: [event("hurt", { target: 1, by: 0, amount: 40 })] };
  const shakeDistance = async (lessMotion) => {
    await harness.callArena("setGraphics", { quality: "medium", lessMotion });
    await harness.settle({ me: ship() });
    const calm = await harness.callArena("visibleArea");
    await harness.drawFrames([hit, { me: ship() }], 0.01);
    const shaken = await harness.callArena("visibleArea");
    return Math.hypot(shaken.left - calm.left, shaken.top - calm.top);
  };
  expect(await shakeDistance(true)).toBeLessThan(0.01);
  expect(await shakeDistance(false)).toBeGreaterThan(0.1);
});

test("a turret's range shows green or red while it is placed, and grows with its level when highlighted", async () => {
  const empty = await harness.drawFrames([{}]);
  const rim = async (level, scene = {}) => {
    const area = box(24, 120, at(800 + turretStats("basic", level).range, 450));
    return harness.changed(empty, await harness.drawFrames([scene]), area);
  };
  for (const valid of [true, false]) {
    await harness.callArena("setPlacement", { kind: "basic", ...at(800, 450), valid });
    expect((await rim(1)).filter(([red, green]) => green > red === valid).length).toBeGreaterThan(2 * NOISE_PIXELS);
  }
  await harness.callArena("setPlacement", null);
  const built = { turrets: [turret("basic", { level: 3 })] };
  expect((await rim(3, built)).length).toBeLessThan(NOISE_PIXELS);
  await harness.callArena("setHighlight", 3);
  expect((await rim(3, built)).length).toBeGreaterThan(2 * NOISE_PIXELS);
  await harness.callArena("setHighlight", 0);
});

test("placing a turret shows the builder's reach", async () => {
  const scene = { me: ship() };
  const rim = box(16, 60, at(800 - BUILD_REACH, 450));
  const notPlacing = await harness.settle(scene);
  await harness.callArena("setPlacement", { kind: "basic", ...at(1000, 450), valid: true });
  const placing = await harness.drawFrames([scene]);
  await harness.callArena("setPlacement", null);
  expect((await harness.changed(notPlacing, placing, rim)).length).toBeGreaterThan(2 * NOISE_PIXELS);
  expect((await harness.changed(notPlacing, await harness.drawFrames([scene]), rim)).length).toBeLessThan(NOISE_PIXELS);
});
