import { expect, test } from "vitest";
import { distance } from "../../shared/core/vector.ts";
import { defaultSettings } from "../../shared/match/mode-definition.ts";
import { BRAWL_MODE } from "../../shared/modes/brawl/definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { SnapshotReader } from "../../shared/protocol/snapshot.ts";
import { kill } from "../../shared/sim/lifecycle/damage.ts";
import { AIM_LEAD, MAX_VISIBLE_SIDE } from "../../shared/sim/world/view-limits.ts";
import { loadMaps } from "../maps/library.ts";
import { MatchReplicator } from "./match-replicator.ts";

const map = loadMaps().maps.find(({ id }) => id === "great-vault");
const REACH = MAX_VISIBLE_SIDE / 2 + AIM_LEAD + 60;
/** A client draws from snapshots that are up to this many old. */
const DRAWN_BEHIND = 6;
const isInView = (ship, { x, y }) => Math.abs(x - ship.x) < REACH && Math.abs(y - ship.y) < REACH;
const positions = (list) => list.map(({ id, x, y }) => ({ id, x, y }));

/** Each client keeps, for each snapshot, the entities that it lacked or had in the wrong place. */
function crowd() {
  const match = createMatch({ map, seed: 1, settings: { ...defaultSettings(BRAWL_MODE), map: map.id, fillTo: 64 } });
  const { world } = match;
  const replicator = new MatchReplicator(match);
  replicator.tick(0);
  const connect = (ship) => {
    const reader = new SnapshotReader();
    const client = { ship, bytes: 0, gaps: [], shots: new Set(), deaths: 0, farError: 0 };
    const send = (bytes) => {
      const snapshot = reader.read(bytes);
      for (const { id } of snapshot.launches) client.shots.add(id);
      const lacks = (list) => (real) => !list.some((each) => each.id === real.id && distance(each, real) < 1);
      const ships = world.ships.filter(({ alive }) => alive);
      const gaps = [
        ...ships.filter(lacks(snapshot.ships)),
        ...world.creatures.filter(lacks(snapshot.creatures)),
        ...world.projectiles.filter(({ id }) => !client.shots.has(id)),
      ];
      client.gaps.push(positions(gaps));
      client.bytes += bytes.length;
      client.deaths += snapshot.events.filter(({ actorType }) => actorType === "ship").length;
      for (const real of ships)
        client.farError = Math.max(
          client.farError,
          distance(
            real,
            snapshot.ships.find(({ id }) => id === real.id),
          ),
        );
    };
    replicator.connect(`${ship?.id}`, ship?.id ?? 0, { send, roundTripMs: () => 0 });
    return client;
  };
  return { world, connect, tick: () => replicator.tick(0) };
}

test("in a Brawl of 64 nothing in view is missing, in flight or after a respawn, and a spectator lacks nothing", () => {
  const { world, connect, tick } = crowd();
  const players = world.ships.slice(0, 5).map(connect);
  const spectator = connect(undefined);
  const missing = [];
  for (let count = 1; count <= 900; count++) {
    if (count % 300 === 100) for (const { ship } of players) if (ship.alive) kill(world, ship, null);
    tick();
    for (const { ship, gaps } of players.filter(({ ship }) => ship.alive))
      missing.push(
        ...gaps
          .slice(-DRAWN_BEHIND)
          .flat()
          .filter((gap) => isInView(ship, gap)),
      );
  }
  expect(missing).toEqual([]);
  expect(spectator.gaps.flat()).toEqual([]);
  expect(spectator.deaths).toBeGreaterThan(20);
  for (const { bytes, gaps, deaths, farError } of players) {
    expect(gaps.flat().length).toBeGreaterThan(1000);
    expect(bytes).toBeLessThan(spectator.bytes);
    expect(deaths).toBe(spectator.deaths);
    expect(farError).toBeLessThan(420);
  }
});
