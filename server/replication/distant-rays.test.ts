import { expect, test } from "vitest";
import { writeInputs } from "../../shared/protocol/input-packet.ts";
import { SnapshotReader } from "../../shared/protocol/snapshot.ts";
import { spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { idle } from "../../shared/sim/world/input.ts";
import { matchScene } from "../../shared/testing/match-scene.ts";
import { MatchReplicator } from "./match-replicator.ts";

/** What a client is told of a ship at the far end of a map that is cut into regions, once that ship has fired. */
function distantShipFiring(emitter) {
  const { match, world, join } = matchScene("brawl", { map: { width: 6000, walls: [] } });
  const ships = Array.from({ length: 17 }, () => join());
  for (const [index, ship] of ships.entries()) spawnShip(world, ship, { x: 200, y: 100 + 100 * index });
  const [viewer, shooter] = ships;
  spawnShip(world, shooter, { x: 5003, y: 1003 });
  shooter.weapon = weaponOf([emitter]);

  const replicator = new MatchReplicator(match);
  const reader = new SnapshotReader();
  const snapshots = [];
  replicator.connect("viewer", viewer.id, {
    send: (bytes) => snapshots.push(reader.read(bytes)),
    roundTripMs: () => 0,
  });
  replicator.connect("shooter", shooter.id, { send() {}, roundTripMs: () => 0 });
  replicator.receive(
    "shooter",
    writeInputs({ firstTick: 1, inputs: [{ ...idle(), aim: 1, fire: true, delay: 0 }] }),
    0,
  );
  for (let tick = 0; tick < 10; tick++) replicator.tick(0);
  return snapshots.at(-1).ships.find(({ id }) => id === shooter.id);
}

test.each(["beam", "laser"])("a ship that fires a %s is sent in full to clients that are far from it", (emitter) => {
  const { aim, rayGrowth } = distantShipFiring(emitter);
  expect(aim).toBeCloseTo(1, 1);
  expect(rayGrowth).toBeGreaterThan(0);
});

test("a distant ship that fires bolts is sent only as a rough position", () => {
  expect(distantShipFiring("bolt").aim).toBe(0);
});
