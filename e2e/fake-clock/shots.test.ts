import { expect, test } from "vitest";
import { SHIP } from "../../shared/content/ship.ts";
import { angleTo, distance, distanceToSegment } from "../../shared/core/vector.ts";
import { pillar } from "../../shared/testing/scene.ts";
import { fakeNetwork, POOR } from "./fake-network.ts";

const strafe = (nowMs) => ({ moveY: Math.sin(nowMs / 170) > 0 ? 1 : -1 });
const shotIds = (client) => new Set(client.views.flatMap(({ shots }) => shots.map(({ id }) => id)));

test.each([[[]], [["cone", "sine"]], [["rocket", "twin"]], [["ring", "homing", "split"]]])(
  "with %j, everyone draws and hears each shot once, and sees it end once",
  (parts) => {
    const { world, player, spectator, run, serverEvents } = fakeNetwork({ ...POOR, walls: [pillar([1300, 1000])] });
    const [shooter, target, watcher] = [player([500, 1000], { parts }), player([1000, 1000]), spectator()];
    target.steer = strafe;
    run(3);
    shooter.steer = () => ({ fire: true });
    run(0.02);
    expect(shooter.view.shots.length).toBeGreaterThan(0);
    run(4);
    shooter.steer = () => ({});
    run(4);
    for (const client of [shooter, target, watcher]) {
      const ended = client.saw("landed").map(({ shot }) => shot);
      expect([ended.length, new Set(ended).size]).toEqual([world.lastShotId, world.lastShotId]);
      expect([...shotIds(client)].filter((id) => !ended.includes(id))).toEqual([]);
      expect(client.saw("fired")).toHaveLength(serverEvents("fired").length);
      expect(client.view.shots).toEqual([]);
    }
  },
);

test("what a shooter and a victim see hit is what the server says hit", () => {
  const { player, run, serverEvents } = fakeNetwork(POOR);
  const [shooter, victim] = [player([500, 1000]), player([1100, 1000])];
  victim.steer = strafe;
  run(3);
  const aim = angleTo(shooter.ship, victim.ship);
  shooter.steer = () => ({ fire: true, aim });
  run(20);
  shooter.steer = () => ({});
  run(2);
  const hits = (events) => events.filter(({ target }) => target === victim.ship.id).map(({ tick }) => tick);
  const truth = hits(serverEvents("landed"));
  expect(truth.length).toBeGreaterThan(10);
  expect(truth.length).toBeLessThan(60);
  for (const client of [shooter, victim]) {
    // The spark is on the ship as that very frame draws it, which it wouldn't be if it had waited for the server.
    const sparks = client.views.flatMap(({ events, ships }) => {
      const drawn = ships.find(({ id }) => id === victim.ship.id);
      return events.filter(
        (event) => event.type === "landed" && event.target && distance(event, drawn) < SHIP.radius + 10,
      );
    });
    expect(Math.abs(sparks.length - truth.length)).toBeLessThanOrEqual(1);
  }
});

test("a predicted shot that the server refuses fades out", () => {
  const { player, run } = fakeNetwork(POOR);
  const shooter = player([500, 1000]);
  run(3);
  shooter.ship.quota.left = 0;
  shooter.steer = () => ({ fire: true });
  run(0.05);
  shooter.steer = () => ({});
  run(0.95);
  const scales = shooter.views.flatMap(({ shots }) => shots.map(({ scale }) => scale));
  expect([scales[0], scales.at(-1) < 0.1]).toEqual([1, true]);
  expect([...shooter.view.shots, ...shooter.saw("landed")]).toEqual([]);
});

test("after one shot that wasn't predicted, later records still confirm the shots that they belong to", () => {
  // At this ping the next shot has been predicted by the time that a record arrives.
  const { player, run } = fakeNetwork({ roundTripMs: 300 });
  const me = player([2000, 1000]);
  me.steer = (nowMs) => ({ fire: true, aim: nowMs / 1000 });
  run(3);
  for (let tick = 0; tick < 3; tick++) run(1 / 60, () => Object.assign(me.ship, { cooldown: 0 }));
  run(2);
  const from = me.views.length;
  run(3);

  const angles = new Map<number, number[]>();
  for (const { id, angle } of me.views.slice(from).flatMap(({ shots }) => shots))
    angles.set(id, [...(angles.get(id) ?? []), angle]);
  const turns = [...angles.values()].map((seen) => Math.max(...seen) - Math.min(...seen));
  expect(turns.length).toBeGreaterThan(10);
  expect(Math.max(...turns)).toBeLessThan(0.01);
});

test("a late joiner sees the shots already in flight, where they are", () => {
  const { player, spectator, run } = fakeNetwork(POOR);
  const shooter = player([500, 1000], { parts: ["sine"] });
  const early = spectator();
  run(2);
  shooter.steer = () => ({ fire: true });
  run(0.1);
  shooter.steer = () => ({});
  run(0.15);
  const late = spectator();
  run(0.45);
  expect(late.view.shots).toHaveLength(1);
  expect(distance(late.view.shots[0], early.view.shots[0])).toBeLessThan(50);
  expect(late.saw("fired")).toEqual([]);
});

test.each([[["homing"]], [["rocket"]]])("a %j shot is drawn along the path that it takes on the server", (parts) => {
  const { world, player, spectator, run } = fakeNetwork(POOR);
  const [shooter, target, watcher] = [player([500, 1000], { parts }), player([1000, 1100]), spectator()];
  const paths = new Map();
  shooter.steer = () => ({ fire: true });
  target.steer = strafe;
  run(10, () => {
    for (const { id, x, y, launch } of world.projectiles) paths.set(id, [...(paths.get(id) ?? [launch]), { x, y }]);
  });
  for (const client of [target, watcher]) {
    const strays = client.views.slice(180, -60).flatMap(({ shots }) =>
      shots.map((shot) => {
        const path = paths.get(shot.id);
        return Math.min(...path.map((point, index) => distanceToSegment(shot, point, path[index + 1] ?? point)));
      }),
    );
    expect(strays.length).toBeGreaterThan(100);
    expect(strays.sort((a, b) => a - b)[Math.floor(strays.length * 0.95)]).toBeLessThan(SHIP.radius);
  }
});

test("a homing shot whose copy has drifted is brought back to the server's course", () => {
  const { world, player, spectator, run } = fakeNetwork();
  const [shooter, watcher] = [player([500, 1000], { parts: ["homing"] }), spectator()];
  player([620, 1120]);
  run(2);
  shooter.steer = () => ({ fire: true, aim: -0.5 });
  run(0.05);
  shooter.steer = () => ({});
  run(0.1);
  const [shot] = world.projectiles;
  shot.y -= 400;
  const path = [];
  const follow = () => path.push({ x: shot.x, y: shot.y });
  run(0.5, follow);
  const [drawn] = watcher.view.shots;
  run(0.2, follow);
  expect(Math.min(...path.map((point) => distance(point, drawn)))).toBeLessThan(SHIP.radius);
});

test.each(["beam", "laser"])("a %s is drawn ending on its target, for its owner and for the target", (emitter) => {
  const { player, run } = fakeNetwork(POOR);
  const [shooter, target] = [player([500, 1000], { parts: [emitter] }), player([800, 1000])];
  shooter.steer = () => ({ fire: true });
  run(3);
  for (const { view } of [shooter, target]) {
    expect(view.rays).toMatchObject([{ kind: emitter, hit: { target: target.ship.id } }]);
    expect(view.rays[0].points.at(-1).x).toBeCloseTo(800 - SHIP.radius, 0);
  }
});

test.each([["explosion"], ["airburst"]])("everyone sees each %s once, in the frame in which its shot ends", (part) => {
  const { player, spectator, run, serverEvents } = fakeNetwork({ ...POOR, walls: [pillar([900, 1000])] });
  const [shooter, other, watcher] = [player([500, 1000], { parts: [part] }), player([800, 1200]), spectator()];
  run(2);
  shooter.steer = (nowMs) => ({ fire: true, aim: nowMs < 3000 ? 0 : -2 });
  run(2);
  shooter.steer = () => ({});
  run(2);
  expect(serverEvents("exploded").length).toBeGreaterThan(2);
  for (const client of [shooter, other, watcher]) {
    const frames = client.views.filter(({ events }) => events.some(({ type }) => type === "exploded"));
    expect(client.saw("exploded")).toHaveLength(serverEvents("exploded").length);
    expect(frames.every(({ events }) => events.some(({ type }) => type === "landed"))).toBe(true);
  }
});
