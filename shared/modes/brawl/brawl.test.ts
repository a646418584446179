import { describe, expect, test } from "vitest";
import { BRAWL } from "../../content/modes/brawl.ts";
import { STARTING_WEAPON } from "../../content/parts.ts";
import { SHIP } from "../../content/ship.ts";
import { TURRET_RADIUS } from "../../content/turrets.ts";
import { distance } from "../../core/vector.ts";
import { addTurret } from "../../sim/turrets/spawn-turret.ts";
import { playing } from "../../testing/playing.ts";

const brawl = (options) => playing("brawl", options);

describe("winning", () => {
  test("the first to the target wins, and nothing counts after that", () => {
    const { join, strike, until, tick, status, events } = brawl({ timers: { killTarget: 2 } });
    const [ada, bo] = [join(), join()];
    strike(bo, ada);
    until(() => bo.alive);
    expect(status().over).toBe(false);
    strike(bo, ada);
    tick();
    expect(status()).toMatchObject({ over: true, winners: [ada.side] });
    strike(ada, bo);
    tick();
    expect(ada.alive).toBe(true);
    expect(events.filter(({ cue }) => cue === "match-end")).toHaveLength(1);
  });

  test("when time runs out, those level on most kills tie", () => {
    const { join, strike, until, status } = brawl({ timers: { matchSeconds: 3 } });
    const [ada, bo, cy] = [join(), join(), join()];
    strike(cy, ada);
    strike(ada, bo);
    expect(until(() => status().over)).toBe(3);
    expect(status().winners).toEqual([ada.side, bo.side]);
  });

  test("a team keeps a leaver's kills, and its target grows with it but never shrinks", () => {
    const { match, join, strike, tick, status } = brawl({ teams: true });
    const ships = Array.from({ length: 8 }, () => join());
    strike(ships[0], ships[1]);
    tick();
    for (const { id } of ships.slice(1)) match.leave(id);
    tick();
    expect(status()).toMatchObject({ teamKills: [0, 1], killTarget: 4 * BRAWL.killsPerTeammate });
  });
});

describe("dying", () => {
  test("leaves embers and an offer, and the ship is back on time with what it had", () => {
    const { world, join, strike, until } = brawl();
    const [ada, bo] = [join(), join()];
    strike(bo, ada);
    expect(world.pickups).toMatchObject([{ x: bo.x, y: bo.y, embers: BRAWL.shipEmbers }]);
    expect(until(() => bo.alive)).toBe(BRAWL.respawnSeconds);
    expect(bo).toMatchObject({ shielded: true, health: SHIP.health, killedBy: { name: ada.name } });
    expect(bo.offer).toHaveLength(3);
    expect(ada.offer).toEqual([]);
  });

  test.each([1, 2, 3, 4])("a ship comes back at the one spawn that no rival or turret is near (seed %i)", (seed) => {
    const { world, join, strike, until } = brawl({ seed });
    const [ada, bo, cy] = [join(), join(), join()];
    const [first, second, third, free] = world.map.spawns;
    Object.assign(ada, { x: first.x + 300, y: first.y });
    Object.assign(cy, { x: second.x, y: second.y + 500 });
    addTurret(world, "basic", { x: third.x + 200, y: third.y }, ada);
    strike(bo, ada);
    until(() => bo.alive);
    expect(distance(bo, free)).toBe(0);
  });

  test("with one spawn for sixteen, nobody arrives on top of a ship or a turret", () => {
    const { world, join } = brawl({ map: { spawns: [{ x: 600, y: 600, team: null }] } });
    const turret = addTurret(world, "slowing", { x: 600, y: 600 }, null);
    const ships = Array.from({ length: 16 }, () => join());
    for (const [index, ship] of ships.entries()) {
      expect(distance(ship, turret)).toBeGreaterThanOrEqual(SHIP.radius + TURRET_RADIUS);
      for (const other of ships.slice(0, index)) expect(distance(ship, other)).toBeGreaterThanOrEqual(2 * SHIP.radius);
    }
  });
});

describe("leaving", () => {
  test.each([
    [1, 1],
    [BRAWL.creditSeconds + 1, 0],
  ])("%i s after a hit gives the rival %i kills", (seconds, kills) => {
    const { match, join, strike, run, status } = brawl({ teams: true });
    const [ada, bo] = [join(), join()];
    strike(bo, ada, 10);
    run(seconds);
    match.leave(bo.id);
    expect([ada.kills, status().teamKills[0]]).toEqual([kills, kills]);
  });

  test("a leaver's turrets stand for a while, and their side waits until they have gone", () => {
    const { match, world, join, until } = brawl();
    const ada = join();
    addTurret(world, "basic", { x: 1000, y: 1500 }, ada);
    match.leave(ada.id);
    expect(join().side).not.toBe(ada.side);
    expect(until(() => world.turrets.length === 0)).toBe(BRAWL.orphanSeconds);
    expect(join().side).toBe(ada.side);
  });

  test("a leaver's side waits for their shots to land", () => {
    const { match, world, join, hold, until } = brawl();
    const ada = join();
    hold(ada, { fire: true, aim: ada.x < 1500 ? 0 : Math.PI });
    until(() => world.projectiles.length > 0);
    match.leave(ada.id);
    expect(join().side).not.toBe(ada.side);
  });

  test("however many come, build and go, a newcomer has a side that nothing else is on", () => {
    const { match, world, join } = brawl();
    for (let count = 0; count < 60; count++) {
      const ship = join();
      expect(world.turrets.filter(({ side }) => side === ship.side)).toEqual([]);
      addTurret(world, "basic", { x: 100 + 45 * count, y: 1400 }, ship);
      match.leave(ship.id);
    }
  });
});

describe("arriving", () => {
  test("a newcomer can build at once", () => {
    const { join, command } = brawl();
    const ada = join();
    expect(command(ada, "build", { kind: "homing", x: ada.x + 100, y: ada.y })).toBeNull();
  });

  test("a latecomer has parts to choose, and finds the nearest pad stocked", () => {
    const pad = { x: 400, y: 300 };
    const { world, join, run, tick } = brawl({ map: { pads: [pad] } });
    run(2 * BRAWL.secondsPerLateChoice);
    world.pickups = [];
    tick();
    const late = join();
    tick();
    expect(late.choices).toBe(2);
    expect(distance(late, pad)).toBeLessThan(BRAWL.welcomeReach);
    expect(world.pickups).toMatchObject([pad]);
  });

  test("teams fill evenly, honour a wish, and arrive at their own spawns", () => {
    const spawns = [1, 2].map((team) => ({ x: 1200 * team, y: 300, team }));
    const { join } = brawl({ teams: true, map: { spawns } });
    const ships = [join("A", 2), join("B", 2), join(), join(), join()];
    expect(ships.map(({ side }) => side)).toEqual([2, 2, 1, 1, 1]);
    for (const ship of ships) expect(distance(ship, spawns[ship.side - 1])).toBeLessThan(200);
  });

  test("Holdout's commands are refused, as is any from a stranger", () => {
    const { join, command } = brawl();
    expect(command(join(), "call-wave")).toMatch(/Only Holdout/);
    expect(command(join(), "play-endless")).toMatch(/Only Holdout/);
    expect(command({ id: 999 }, "reroll")).toMatch(/no ship/);
  });
});

describe("the cavern", () => {
  test("a pad gives its part, and has another after a while", () => {
    const { world, join, tick, until } = brawl({ map: { pads: [{ x: 1000, y: 1000 }] } });
    const ada = join();
    tick();
    const home = { x: ada.x, y: ada.y };
    Object.assign(ada, { x: 1000, y: 1000 });
    tick();
    Object.assign(ada, home);
    expect(ada.weapon).not.toBe(STARTING_WEAPON);
    expect(until(() => world.pickups.length > 0)).toBeGreaterThan(5);
  });

  test("a sentry comes back, but not on top of a ship", () => {
    const post = { x: 1000, y: 1000 };
    const { world, join, strike, tick, run } = brawl({ map: { sentries: [post] } });
    const ada = join();
    tick();
    strike(world.turrets[0], ada);
    Object.assign(ada, post);
    run(60);
    expect(world.turrets).toEqual([]);
    ada.x += 400;
    tick();
    expect(world.turrets).toMatchObject([post]);
  });

  test("bats are announced, start plain, drop embers and are replaced by all the variants", () => {
    const { world, join, strike, run, tick } = brawl({ map: { roosts: [{ x: 1500, y: 200 }] } });
    const ada = join();
    tick();
    expect(new Set(world.warnings.map(({ kind }) => kind))).toEqual(new Set(["bat"]));
    const met = new Set();
    run(200, () => {
      for (const bat of world.creatures) {
        met.add(bat.kind);
        strike(bat, ada);
      }
    });
    expect(met).toEqual(new Set(["bat", "swift-bat", "armoured-bat", "splitting-bat", "batling"]));
    expect(world.pickups.some(({ embers }) => embers > 0)).toBe(true);
  });
});
