import { expect, test } from "vitest";
import { distance } from "../../shared/core/vector.ts";
import { kill } from "../../shared/sim/lifecycle/damage.ts";
import { addCreature } from "../../shared/sim/lifecycle/spawn-creature.ts";
import { spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "../../shared/sim/world/net-timing.ts";
import { fakeNetwork, POOR } from "./fake-network.ts";

const positionsOf = (client, { ship }) => client.views.flatMap(({ ships }) => ships.filter(({ id }) => id === ship.id));

test("the delay grows with jitter", () => {
  const [calm, jittery] = [0, 40].map((jitterMs) => {
    const { player, run } = fakeNetwork({ roundTripMs: 100, jitterMs });
    const pilot = player([500, 1000]);
    run(6);
    return pilot.remote.stats.delayMs;
  });
  expect(calm).toBeLessThan(100 + 110);
  expect(jittery).toBeGreaterThan(calm + 40);
});

test("in a stall others keep going briefly and then hold, never jump back, and the delay soon recovers", () => {
  const { player, run, stall } = fakeNetwork(POOR);
  const [watcher, mover] = [player([500, 500]), player([100, 1000])];
  mover.steer = () => ({ moveX: 1 });
  run(4);
  const { delayMs } = watcher.remote.stats;
  stall(300);
  run(0.29);
  expect(watcher.remote.stats.stalled).toBe(true);
  const [before, now] = positionsOf(watcher, mover).slice(-2);
  expect(now.x).toBe(before.x);
  run(1);
  expect(Math.abs(watcher.remote.stats.delayMs - delayMs)).toBeLessThan(17);
  const xs = positionsOf(watcher, mover).map(({ x }) => x);
  expect(xs.filter((x, index) => x < xs[index - 1])).toEqual([]);
});

test("the server's history of a bouncing bat matches what its victim drew", () => {
  const { world, player, run } = fakeNetwork(POOR);
  const victim = player([500, 1000]);
  run(3);
  const bat = addCreature(world, "bat", { x: 800, y: 1000 });
  const gaps: number[] = [];
  run(3, () => {
    const [drawn] = victim.view.creatures;
    const remembered = { x: 0, y: 0 };
    if (drawn && bat.history.positionAt(victim.view.tick, remembered))
      gaps.push(distance(drawn, bat.history.smoothCorner(victim.view.tick, SNAPSHOT_INTERVAL_TICKS, remembered)));
  });
  expect(victim.saw("hurt").length).toBeGreaterThan(1);
  expect(gaps.length).toBeGreaterThan(150);
  // A creature's position is sent in half pixels.
  expect(Math.max(...gaps)).toBeLessThan(0.5);
});

test("a respawn is not interpolated", () => {
  const { world, player, run } = fakeNetwork(POOR);
  const [watcher, other] = [player([500, 500]), player([100, 1000])];
  run(2);
  spawnShip(world, other.ship, { x: 3000, y: 1000 });
  run(1);
  expect(new Set(positionsOf(watcher, other).map(({ x }) => x))).toEqual(new Set([100, 3000]));
});

test("a death is reported once, in the frame in which its victim disappears", () => {
  const { world, spectator, run } = fakeNetwork(POOR);
  const watcher = spectator();
  const dummy = addCreature(world, "dummy", { x: 900, y: 900 });
  run(2);
  kill(world, dummy, null);
  run(1);
  const gone = watcher.views.findIndex(({ creatures }) => creatures.length === 0);
  expect(watcher.views[gone].events).toMatchObject([{ type: "died", target: dummy.id }]);
  expect(watcher.saw("died")).toHaveLength(1);
});
