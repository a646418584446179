import { expect, test } from "vitest";
import { SHIP } from "../../shared/content/ship.ts";
import { SHOTS } from "../../shared/content/shots.ts";
import { writeInputs } from "../../shared/protocol/input-packet.ts";
import { addTurret } from "../../shared/sim/turrets/spawn-turret.ts";
import { idle } from "../../shared/sim/world/input.ts";
import { CREATURE_LAG_TICKS, MAX_REWIND_TICKS } from "../../shared/sim/world/net-timing.ts";
import { pillar } from "../../shared/testing/scene.ts";
import { fakeNetwork, POOR } from "./fake-network.ts";

const wander = (nowMs) => {
  const leg = Math.floor(nowMs / 350);
  return { moveX: Math.cos(leg * 2.4), moveY: Math.sin(leg * 2.4), boost: leg % 3 === 0 };
};

test("on a poor connection, a ship that boosts and slides along walls and turrets is never corrected", () => {
  const walls = [pillar([400, 500]), pillar([600, 500]), pillar([500, 350], 300, 40), pillar([500, 650], 300, 40)];
  const { world, player, run } = fakeNetwork({ ...POOR, walls });
  const pilot = player([500, 500]);
  addTurret(world, "slowing", { x: 460, y: 580 }, pilot.ship);
  pilot.steer = wander;
  run(3);
  let worst = 0;
  run(20, () => {
    worst = Math.max(worst, pilot.remote.stats.correctionPx);
  });
  expect(worst).toBeLessThan(0.5);
});

test.each([30, 60, 144])("at %d frames a second a key shows on the next frame, and the speed is the same", (fps) => {
  const { player, run } = fakeNetwork(POOR);
  const pilot = player([500, 1000], { fps });
  run(3);
  const frames = pilot.views.length;
  pilot.steer = () => ({ moveX: 1, fire: true });
  run(1.5);
  expect(pilot.views[frames].me.x).toBeGreaterThan(500);
  const [from, shots] = [pilot.ship.x, pilot.saw("fired").length];
  run(2);
  expect(Math.abs(pilot.ship.x - from - 2 * SHIP.speed)).toBeLessThan(10);
  expect(pilot.saw("fired").length - shots).toBe(2 * SHOTS.bolt.rate);
});

test("a knockback that couldn't be predicted is smoothed over several frames", () => {
  const { player, run } = fakeNetwork(POOR);
  const pilot = player([500, 1000]);
  run(3);
  pilot.ship.x += 100;
  run(2);
  const strides = pilot.views.slice(1).map(({ me }, index) => Math.abs(me.x - pilot.views[index].me.x));
  expect(Math.max(...strides)).toBeLessThan(20);
  expect(pilot.view.me.x).toBeCloseTo(600, 0);
});

test("a ship whose inputs stop coasts to rest, and its tab skips what it missed", () => {
  const { world, player, run } = fakeNetwork(POOR);
  const [pilot, gunner] = [player([500, 1000]), player([500, 300])];
  pilot.steer = () => ({ moveX: 1 });
  gunner.steer = () => ({ fire: true });
  run(2);
  pilot.hidden = true;
  run(20);
  expect(Math.abs(pilot.ship.vx)).toBeLessThan(0.01);
  expect(pilot.ship.x).toBeLessThan(2000);
  const frames = pilot.views.length;
  pilot.hidden = false;
  run(0.05);
  expect(world.tick - pilot.views[frames].tick).toBeLessThan(MAX_REWIND_TICKS);
  expect(pilot.views[frames].events.length).toBeLessThan(12);
  expect(pilot.views[frames].shots.length).toBeLessThan(12);
});

test("a tap that arrives late still fires", () => {
  const { player, run, stall, serverEvents } = fakeNetwork(POOR);
  const pilot = player([500, 1000]);
  run(3);
  stall(250);
  pilot.steer = () => ({ fire: true });
  run(0.02);
  pilot.steer = () => ({});
  run(2);
  expect([serverEvents("fired").length, pilot.saw("fired").length]).toEqual([1, 1]);
});

test.each([
  ["three inputs for every tick", (tick) => tick * 3, 3],
  ["the same tick again and again", () => 5, 20],
  ["the far future", (tick) => tick + 10_000, 20],
  ["every tick that it may", (tick) => tick + 1, 20],
])("a client that sends %s moves and fires no faster, and rewinds no further than the cap", (_, firstTickAt, count) => {
  const { world, player, run, serverEvents } = fakeNetwork();
  const liar = player([100, 1000]);
  liar.hidden = true;
  const inputs = Array(count).fill({ ...idle(), moveX: 900, fire: true, delay: 5000 });
  run(3, () => liar.forge(writeInputs({ firstTick: firstTickAt(world.tick), inputs })));
  expect(liar.ship.x - 100).toBeGreaterThan(2 * SHIP.speed);
  expect(liar.ship.x - 100).toBeLessThan(3 * SHIP.speed);
  expect(serverEvents("fired").length).toBeLessThanOrEqual(3 * SHOTS.bolt.rate);
  expect(world.maxDelay).toBeLessThanOrEqual(MAX_REWIND_TICKS + CREATURE_LAG_TICKS);
});

test("a claimed delay is cut to the round trip that the server measured, plus four ticks", () => {
  const { world, player, run } = fakeNetwork({ roundTripMs: 50 });
  const liar = player([100, 1000]);
  liar.hidden = true;
  const inputs = [{ ...idle(), delay: MAX_REWIND_TICKS }];
  run(1, () => liar.forge(writeInputs({ firstTick: world.tick + 2, inputs })));
  expect(liar.ship.delay).toBeCloseTo(3 + 4);
});

test("after a pause the ship carries on from where it was, at the same delay", () => {
  const { host, player, run } = fakeNetwork(POOR);
  const pilot = player([500, 1000]);
  pilot.steer = () => ({ moveX: 0.2 });
  run(4);
  const { delayMs } = pilot.remote.stats;
  host.paused = true;
  run(1);
  const { x } = pilot.view.me;
  run(5);
  expect(pilot.view).toMatchObject({ paused: true, elapsed: 0, me: { x: expect.closeTo(x, 0) } });
  host.paused = false;
  run(4);
  expect(pilot.view.me.x - x).toBeGreaterThan(340);
  expect(Math.abs(pilot.remote.stats.delayMs - delayMs)).toBeLessThan(35);
});

test("a boost is heard once by its pilot, and once by everyone else", () => {
  const { player, spectator, run } = fakeNetwork(POOR);
  const [pilot, watcher] = [player([500, 1000]), spectator()];
  run(3);
  pilot.steer = () => ({ boost: true });
  run(1);
  for (const client of [pilot, watcher]) expect(client.saw("cue").filter(({ cue }) => cue === "boost")).toHaveLength(1);
});
