import * as fc from "fast-check";
import { expect, test } from "vitest";
import { despawn } from "../sim/lifecycle/despawn.ts";
import { idle } from "../sim/world/input.ts";
import { MAX_REWIND_TICKS } from "../sim/world/net-timing.ts";
import { scene } from "../testing/scene.ts";
import { MAX_INPUTS_PER_PACKET, quantizeInput, readInputs, writeInputs } from "./input-packet.ts";
import { motionOf } from "./ship-motion.ts";
import { GlobalEncoder, RegionEncoder, SnapshotReader, SnapshotWriter } from "./snapshot.ts";

function connection(world) {
  const [global, region, writer, reader] = [
    new GlobalEncoder(),
    new RegionEncoder(0),
    new SnapshotWriter(),
    new SnapshotReader(),
  ];
  const player = { ship: 1, x: 0, y: 0, vx: 0, vy: 0, boostCooldown: 0, cooldown: 0, rayGrowth: 0 };
  const report = { minSlackTick: 0, slack: 0, newestTick: 0, newestAgeMs: 0 };
  let count = 0;
  return () => {
    const header = { tick: world.tick, tickMs: 0, paused: false, status: world.mode.status };
    const motions = world.ships.map((ship) => motionOf(ship, world.tick, []));
    const delta = global.delta(header, { ...world, roster: world.ships, farShips: [] });
    const contents = region.delta({ ...world, motions, launches: [], corrections: [], events: [] }, world.ships);
    const bytes = writer.write({ ...player, ...report }, [count++ === 0 ? global.baseline() : delta, contents]);
    return { size: bytes.length, ...reader.read(bytes) };
  };
}

test("snapshots replicate entities that are added, changed and removed", () => {
  const { world, ship, creature, hold, run } = scene();
  const send = connection(world);
  const pilot = ship([500, 500], ["ring", "laser", "overdrive", "overdrive", "sine", "chain", "frost"]);
  pilot.name = "Ünï 🦇";
  pilot.killedBy = { ship: 9, name: "One, two", cause: "turret", parts: ["sine", "frost"] };
  const first = creature("dummy", [2000, 900]);
  expect(send().creatures).toMatchObject([{ id: first.id, kind: "dummy", x: 2000, y: 900 }]);

  hold(pilot, { moveX: -1 });
  run({ ticks: 20 });
  despawn(world, first);
  const second = creature("swift-bat", [2500, 900]);
  const { ships, creatures } = send();
  expect(creatures.map(({ id }) => id)).toEqual([second.id]);
  expect(ships).toMatchObject([
    { name: pilot.name, killedBy: pilot.killedBy, weapon: pilot.weapon, x: expect.closeTo(pilot.x, 0) },
  ]);
});

test("unchanged entities add no bytes to a snapshot", () => {
  const sizes = [0, 50].map((count) => {
    const { world, creature, run } = scene();
    const send = connection(world);
    for (let index = 0; index < count; index++) creature("bat", [100 + index * 50, 100]);
    run({ seconds: 1 });
    send();
    run({ ticks: 2 });
    return send().size;
  });
  expect(sizes[1]).toBe(sizes[0]);
});

test("the server reads exactly the input that the client predicted with", () => {
  const inputs = [
    quantizeInput({ ...idle(-2.3456), moveX: Math.SQRT1_2, moveY: -0.3, fire: true }, 13.37),
    quantizeInput(idle(9), 0),
  ];
  const packet = { firstTick: 123_456, inputs };
  expect(readInputs(writeInputs(packet))).toEqual(packet);
});

test("arbitrary bytes are either rejected or read as inputs within their limits", async () => {
  let accepted = 0;
  await fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40, size: "max" }), (bytes) => {
      const inputs = readInputs(bytes)?.inputs ?? [];
      accepted += inputs.length;
      expect(inputs.length).toBeLessThanOrEqual(MAX_INPUTS_PER_PACKET);
      for (const { moveX, moveY, aim, delay } of inputs) {
        expect(
          Math.max(Math.abs(moveX), Math.abs(moveY), Math.abs(aim) / 3.2, delay / MAX_REWIND_TICKS),
        ).toBeLessThanOrEqual(1);
      }
    }),
    { seed: 11, numRuns: 2000 },
  );
  expect(accepted).toBeGreaterThan(100);
});
