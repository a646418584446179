import { expect, test } from "vitest";
import { dodger } from "../../bench/fairness/dodger.ts";
import { percentile } from "../../bench/harness/statistics.ts";
import { loadMaps } from "../../server/maps/library.ts";
import { SHIP } from "../../shared/content/ship.ts";
import { SHOTS } from "../../shared/content/shots.ts";
import { Random } from "../../shared/core/random.ts";
import { DT } from "../../shared/core/time.ts";
import { distance, length } from "../../shared/core/vector.ts";
import { defaultSettings } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import { pillar } from "../../shared/testing/scene.ts";
import { fakeNetwork, POOR } from "./fake-network.ts";

const GOOD = { roundTripMs: 30, jitterMs: 2 };
/** The fake clock counts whole milliseconds, so only at 50 frames a second are all frames equally long. */
const FPS = 50;
const FRAME_TICKS = 60 / FPS;

/** The change of velocity at each point of a path, in pixels a tick, per tick. */
function accelerations(path, stepTicks) {
  return path.slice(2).map((next, index) => {
    const [before, now] = [path[index], path[index + 1]];
    return length(next.x - 2 * now.x + before.x, next.y - 2 * now.y + before.y) / stepTicks ** 2;
  });
}

/** How often a path changes between going up and going down. */
function reversals(path) {
  const directions = path.slice(1).map(({ y }, index) => Math.sign(y - path[index].y));
  return directions.filter((direction, index) => direction === -directions[index - 1]).length;
}

test.each([
  ["a poor connection", POOR, 0],
  ["a connection that stalls", POOR, 300],
  ["a connection that loses packets", { ...POOR, loss: 0.03 }, 0],
])(
  "on %s, the player's own shot leaves the muzzle at once, and never stops, jumps or goes back",
  (_, profile, stallMs) => {
    const { player, run, stall } = fakeNetwork(profile);
    const shooter = player([2000, 1000], { fps: FPS });
    run(3);
    shooter.steer = (nowMs) => ({ fire: true, moveX: Math.sign(Math.sin(nowMs / 260)) });
    for (let round = 0; round < 6; round++) {
      run(1.37);
      stall(stallMs);
    }
    const flying = new Map();
    const paces = [];
    for (const { shots, me } of shooter.views) {
      for (const shot of shots.filter(({ id, scale }) => id < 0 && scale === 1)) {
        if (flying.has(shot.id)) paces.push((shot.x - flying.get(shot.id)) / (SHOTS.bolt.speed * DT * FRAME_TICKS));
        else expect(distance(shot, me)).toBeLessThan(4 * SHIP.radius);
        flying.set(shot.id, shot.x);
      }
    }
    expect(flying.size).toBeGreaterThan(30);
    expect(Math.min(...paces)).toBeGreaterThan(0.2);
    expect(Math.max(...paces)).toBeLessThan(1.8);
  },
);

test.each([GOOD, POOR])(
  "at $roundTripMs ms, a dodging ship is drawn near its true path, and turns no more often than it really does",
  (profile) => {
    const { player, run } = fakeNetwork(profile);
    const [watcher, other] = [player([500, 500], { fps: FPS }), player([2000, 1000])];
    const dodge = dodger(new Random(1));
    other.steer = (nowMs) => (other.view ? dodge(other.view, { x: 2000, y: 1000 }, nowMs) : {});
    run(3);
    const skipped = watcher.views.length;
    const errors = [];
    const truePath = [];
    run(12, () => {
      truePath.push({ x: other.ship.x, y: other.ship.y });
      const truth = other.ship.history.sample(watcher.view.shipTick, { x: 0, y: 0 });
      if (watcher.view.shipTick <= other.ship.history.latestTick) errors.push(distance(watcher.view.ships[0], truth));
    });
    const drawnPath = watcher.views.slice(skipped).map(({ ships }) => ships[0]);
    expect(errors.length).toBeGreaterThan(300);
    expect(Math.abs(reversals(drawnPath) - reversals(truePath))).toBeLessThanOrEqual(2);
    // At a low ping a turn is known only once it has begun, so it is drawn sharper.
    expect(percentile(errors, 0.95)).toBeLessThan(3);
    expect(percentile(accelerations(drawnPath, FRAME_TICKS), 0.99)).toBeLessThan(
      3 * percentile(accelerations(truePath, 1), 0.99),
    );
  },
);

test("another ship that boosts into walls is never drawn inside one, even in a stall", () => {
  const walls = [pillar([400, 500]), pillar([600, 500]), pillar([500, 350], 300, 40), pillar([500, 650], 300, 40)];
  const { world, player, run, stall } = fakeNetwork({ ...POOR, walls });
  const [watcher, other] = [player([1500, 500]), player([500, 500])];
  other.steer = (nowMs) => ({
    moveX: Math.cos(Math.floor(nowMs / 230) * 2.4),
    moveY: Math.sin(Math.floor(nowMs / 230) * 2.4),
    boost: true,
  });
  for (let round = 0; round < 8; round++) {
    run(1.3);
    stall(300);
  }
  const drawn = watcher.views.map(({ ships }) => ships[0]);
  expect(drawn.filter((ship) => world.terrain.overlaps(ship, SHIP.radius + 1)).length).toBeGreaterThan(50);
  expect(drawn.filter((ship) => world.terrain.overlaps(ship, SHIP.radius - 1))).toEqual([]);
});

test("bots relay their moves too, so they are drawn where they will be", () => {
  const [map] = loadMaps().maps;
  const match = createMatch({ map, seed: 1, settings: { ...defaultSettings(DEFAULT_MODE), map: map.id } });
  const { world, connect, run } = fakeNetwork({ ...POOR, match });
  const watcher = connect(match.join({ name: "Pilot" }).id, 60);
  run(3);
  const errors = [];
  run(5, () => {
    for (const drawn of watcher.view.ships.filter(({ bot, alive }) => bot && alive)) {
      const truth = { x: 0, y: 0 };
      if (world.targets.byId.get(drawn.id)?.history.positionAt(watcher.view.shipTick, truth))
        errors.push(distance(drawn, truth));
    }
  });

  expect(errors.length).toBeGreaterThan(1000);
  expect(percentile(errors, 0.99)).toBeLessThan(1);
});
