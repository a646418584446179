import { expect, test } from "@playwright/test";
import { REVIVAL } from "../../../shared/content/modes/holdout.ts";
import { PART_IDS, PARTS } from "../../../shared/content/parts.ts";
import { BUILD_REACH } from "../../../shared/content/turrets.ts";
import { turretStats } from "../../../shared/sim/turrets/turret-stats.ts";
import { weaponOf } from "../../../shared/sim/weapons/weapon.ts";
import { creature, event, ray, ship, shot, turret } from "./props.ts";
import { box, hold, openStudio } from "./studio.ts";

/** A speck of dust may be in one photo and not in the other. */
const DUST = 8;
const at = (x, y) => ({ x, y });
const once = (happening, after = 2) => [{ events: [happening] }, ...hold({}, after)];
const flight = (make) => [0, 1, 2, 3, 4, 5].map((frame) => make({ x: 600 + frame * 50 }));
const died = (target, actorType) => ({ events: [event("died", { target, actorType, killer: null })] });

let studio: Awaited<ReturnType<typeof openStudio>>;
test.beforeAll(async ({ browser }) => {
  studio = await openStudio(browser);
});
test.beforeEach(() => studio.newMatch());
test.afterEach(() => expect(studio.errors).toEqual([]));
test.afterAll(() => studio.page.close());

/** Where to look is chosen so that only the effect, and not the thing that makes it, can be there. */
const EFFECTS = {
  "a ship's trail": [box(100, 30, at(740, 450)), flight((place) => ({ ships: [ship(place)] }))],
  "a bolt's trail": [box(30, 20, at(810, 450)), flight((place) => ({ shots: [shot(place)] }))],
  "a rocket's trail": [box(80, 20, at(750, 450)), flight((place) => ({ shots: [shot({ ...place, kind: "rocket" })] }))],
  "a boost's ghosts": [
    box(160, 12, at(730, 468)),
    flight((place) => ({ ships: [ship({ ...place, boosting: true })] })),
  ],
  "a diving bat's ghosts": [
    box(120, 60, at(730, 450)),
    flight((place) => ({ creatures: [creature("bat", { ...place, activity: "diving" })] })),
  ],
  "a beam": [box(200, 40), hold({ rays: [ray("beam")] }, 3)],
  "a laser's bend": [
    box(60, 60, at(800, 350)),
    [{ rays: [ray("laser", { points: [at(600, 450), at(800, 350), at(1000, 450)] })] }],
  ],
  "a beam's sparks": [box(120, 60, at(940, 390)), hold({ rays: [ray("beam"), ray("beam"), ray("beam")] }, 8)],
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
  test(`seen, and then gone: ${name}`, async () => {
    const before = await studio.film([{}]);
    const during = await studio.film(scenes);
    expect((await studio.changed(before, during, area, 50)).length).toBeGreaterThan(2 * DUST);
    expect((await studio.changed(before, await studio.settle(), area)).length).toBeLessThan(DUST);
  });
}

for (const [actorType, id, scene] of [
  ["ship", 1, { ships: [ship()] }],
  ["creature", 2, { creatures: [creature("armoured-crawler")] }],
  ["turret", 3, { turrets: [turret("basic")] }],
]) {
  test(`a ${actorType} burns in, burns away into rising embers, and leaves nothing`, async () => {
    const empty = await studio.film([{}]);
    const showing = async (photo) => (await studio.changed(empty, photo, box(30), 110)).length;
    const arriving = await showing(await studio.film(hold(scene, 2)));
    const whole = await showing(await studio.film(hold(scene, 3), 0.2));
    expect(arriving).toBeLessThan(whole * 0.7);

    const halfBurnt = await studio.film([died(id, actorType), ...hold({}, 2)], 0.2);
    const fiery = (pixels) => pixels.filter(([red, , blue]) => red > 150 && blue < red * 0.6).length;
    expect(fiery(await studio.changed(empty, halfBurnt, box(50)))).toBeGreaterThan(DUST);
    const burnt = await studio.film(hold({}, 3), 0.2);
    expect(fiery(await studio.changed(empty, burnt, box(160, 110, at(800, 365))))).toBeGreaterThan(DUST);
    expect((await studio.changed(empty, await studio.settle(), box(300))).length).toBeLessThan(DUST);
  });
}

test("an explosion's ring reaches its true radius and no further", async () => {
  const before = await studio.film([{}]);
  const late = await studio.film(once(event("exploded", { radius: 300, falloff: false }), 5));
  const ringAt = async (x) => (await studio.changed(before, late, box(40, 80, at(800 + x, 450)), 22)).length;
  expect(await ringAt(280)).toBeGreaterThan(60);
  expect(await ringAt(325)).toBeLessThan(30);
});

test("a hit flashes, a slow field tints, and each leaves the colour exactly as it was", async () => {
  const dummy = (changes = {}, events = []) => [{ creatures: [creature("dummy", changes)], events }];
  const middle = async (scenes, seconds) => (await studio.colours(await studio.film(scenes, seconds), box(4)))[0];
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
  const empty = await studio.film([{}]);
  const sizeAt = async (scale) =>
    (await studio.changed(empty, await studio.film([{ shots: [shot({ scale })] }]), box(60))).length;
  expect(await sizeAt(0.4)).toBeLessThan((await sizeAt(1)) / 3);
});

test("each motion and impact event changes the look of a shot", async () => {
  const plain = await studio.film([{ shots: [shot()] }], 0);
  for (const [index, part] of PART_IDS.entries()) {
    if (!["motion", "impact"].includes(PARTS[part].slot)) continue;
    const photo = await studio.film([{ shots: [shot({ id: 100 + index, parts: [part] })] }], 0);
    expect((await studio.changed(plain, photo, box(60), 40)).length, part).toBeGreaterThan(4);
  }
});

test("an enemy's shot keeps its colour over the brightest explosion", async () => {
  const blasts = { events: hold(event("exploded", { radius: 130, falloff: true }), 6) };
  const pinks = async (scene) =>
    (await studio.colours(await studio.film([scene], 0), box(40))).filter(([red, green]) => red - green > 70).length;
  await studio.film([blasts, {}]);
  expect(await pinks({})).toBe(0);
  expect(await pinks({ shots: [shot({ side: 5 })] })).toBeGreaterThan(15);
});

test("a trail doesn't streak across a respawn", async () => {
  const empty = await studio.film([{}]);
  const lives = [400, 420, 440, 1200, 1220, 1240].map((x) => ({ ships: [ship({ x, spawnedAt: x > 800 ? 5 : 1 })] }));
  expect((await studio.changed(empty, await studio.film(lives, 0.1), box(400, 40), 25)).length).toBeLessThan(DUST);
});

test("being hit shakes the camera, unless the player asked for less motion", async () => {
  const hit = { me: ship(), events: [event("hurt", { target: 1, by: 0, amount: 40 })] };
  const jolt = async (lessMotion) => {
    await studio.ask("setGraphics", { quality: "medium", lessMotion });
    await studio.settle({ me: ship() });
    const calm = await studio.ask("visibleArea");
    await studio.film([hit, { me: ship() }], 0.01);
    const shaken = await studio.ask("visibleArea");
    return Math.hypot(shaken.left - calm.left, shaken.top - calm.top);
  };
  expect(await jolt(true)).toBeLessThan(0.01);
  expect(await jolt(false)).toBeGreaterThan(0.1);
});

test("a turret's range shows green or red while it is placed, and grows with its level when highlighted", async () => {
  const empty = await studio.film([{}]);
  const rim = async (level, scene = {}) => {
    const area = box(24, 120, at(800 + turretStats("basic", level).range, 450));
    return studio.changed(empty, await studio.film([scene]), area);
  };
  for (const valid of [true, false]) {
    await studio.ask("setPlacement", { kind: "basic", ...at(800, 450), valid });
    expect((await rim(1)).filter(([red, green]) => green > red === valid).length).toBeGreaterThan(2 * DUST);
  }
  await studio.ask("setPlacement", null);
  const built = { turrets: [turret("basic", { level: 3 })] };
  expect((await rim(3, built)).length).toBeLessThan(DUST);
  await studio.ask("setHighlight", 3);
  expect((await rim(3, built)).length).toBeGreaterThan(2 * DUST);
  await studio.ask("setHighlight", 0);
});

test("a turret in hand shows how far its builder can reach", async () => {
  const scene = { me: ship() };
  const rim = box(16, 60, at(800 - BUILD_REACH, 450));
  const emptyHanded = await studio.settle(scene);
  await studio.ask("setPlacement", { kind: "basic", ...at(1000, 450), valid: true });
  const placing = await studio.film([scene]);
  await studio.ask("setPlacement", null);
  expect((await studio.changed(emptyHanded, placing, rim)).length).toBeGreaterThan(2 * DUST);
  expect((await studio.changed(emptyHanded, await studio.film([scene]), rim)).length).toBeLessThan(DUST);
});
