import { describe, expect, test } from "vitest";
import { BRAWL } from "../../content/modes/brawl.ts";
import { STARTING_WEAPON } from "../../content/parts.ts";
import { SHIP } from "../../content/ship.ts";
import { TURRET_RADIUS } from "../../content/turrets.ts";
import { distance } from "../../core/vector.ts";
import { addTurret } from "../../sim/turrets/spawn-turret.ts";
import { matchScene } from "../../testing/match-scene.ts";

const brawl = (options) => matchScene("brawl", options);

describe("winning", () => {
  test("the first to reach the kill target wins, and no damage is dealt afterwards", () => {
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

  test("when time runs out, the players with the most kills tie", () => {
    const { join, strike, until, status } = brawl({ timers: { matchSeconds: 3 } });
    const [ada, bo, cy] = [join(), join(), join()];
    strike(cy, ada);
    strike(ada, bo);
    expect(until(() => status().over)).toBe(3);
    expect(status().winners).toEqual([ada.side, bo.side]);
  });

  test("a team keeps the kills of a player who leaves, and the kill target grows with team size but never shrinks", () => {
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
  test("drops embers and grants an offer, and the ship respawns on time with full health and a shield", () => {
    const { world, join, strike, until } = brawl();
    const [ada, bo] = [join(), join()];
    strike(bo, ada);
    expect(world.pickups).toMatchObject([{ x: bo.x, y: bo.y, embers: BRAWL.shipEmbers }]);
    expect(until(() => bo.alive)).toBe(BRAWL.respawnSeconds);
    expect(bo).toMatchObject({ shielded: true, health: SHIP.health, killedBy: { name: ada.name } });
    expect(bo.offer).toHaveLength(3);
    expect(ada.offer).toEqual([]);
  });

  test.each([1, 2, 3, 4])(
    "a ship respawns at the only spawn point with no enemy ship or turret near (seed %i)",
    (seed) => {
      const { world, join, strike, until } = brawl({ seed });
      const [ada, bo, cy] = [join(), join(), join()];
      const [first, second, third, free] = world.map.spawns;
      Object.assign(ada, { x: first.x + 300, y: first.y });
      Object.assign(cy, { x: second.x, y: second.y + 500 });
      addTurret(world, "basic", { x: third.x + 200, y: third.y }, ada);
      strike(bo, ada);
      until(() => bo.alive);
      expect(distance(bo, free)).toBe(0);
    },
  );

  test("with one spawn point for sixteen ships, none spawns overlapping a ship or a turret", () => {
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

  test("a player's turrets remain for a time after they leave, and their side is not reused until then", () => {
    const { match, world, join, until } = brawl();
    const ada = join();
    addTurret(world, "basic", { x: 1000, y: 1500 }, ada);
    match.leave(ada.id);
    expect(join().side).not.toBe(ada.side);
    expect(until(() => world.turrets.length === 0)).toBe(BRAWL.ownerlessTurretSeconds);
    expect(join().side).toBe(ada.side);
  });

  test("the side of a player who left is not reused while their shots are in flight", () => {
    const { match, world, join, hold, until } = brawl();
    const ada = join();
    hold(ada, { fire: true, aim: ada.x < 1500 ? 0 : Math.PI });
    until(() => world.projectiles.length > 0);
    match.leave(ada.id);
    expect(join().side).not.toBe(ada.side);
  });

  test("after many players join, build and leave, a new player's side has no turrets on it", () => {
    const { match, world, join } = brawl();
    for (let count = 0; count < 60; count++) {
      const ship = join();
      expect(world.turrets.filter(({ side }) => side === ship.side)).toEqual([]);
      addTurret(world, "basic", { x: 100 + 45 * count, y: 1400 }, ship);
      match.leave(ship.id);
    }
  });
});

describe("a leaver in a team match", () => {
  function withTurret() {
    const game = brawl({ teams: true });
    const [ada, bo, foe] = [game.join("Ada", 1), game.join("Bo", 1), game.join("Foe", 2)];
    return { ...game, ada, bo, foe, turret: addTurret(game.world, "basic", { x: 1000, y: 1500 }, ada) };
  }

  test("leaves their turrets to a teammate, who can upgrade and sell them", () => {
    const { match, run, command, ada, bo, turret } = withTurret();
    match.leave(ada.id);
    run(BRAWL.ownerlessTurretSeconds + 1);
    Object.assign(bo, { x: 1100, y: 1500, embers: 500 });
    expect(command(bo, "upgrade", { turret: turret.id })).toBeNull();
    expect(command(bo, "sell", { turret: turret.id })).toBeNull();
  });

  test("takes no teammate over the turret limit, and a turret with no owner still scores for the team", () => {
    const { match, world, join, until, status, ada, bo, foe, turret } = withTurret();
    for (const x of [100, 200]) addTurret(world, "slowing", { x, y: 1000 }, bo);
    match.leave(ada.id);
    Object.assign(foe, { x: 1150, y: 1500, health: 1, shielded: false });
    until(() => !foe.alive);
    expect(status().teamKills).toEqual([1, 0]);
    expect(turret.owner).toBe(ada.id);
    const cy = join("Cy", 1);
    until(() => turret.owner === cy.id, undefined, 1);
  });

  test("gets no new embers by rejoining", () => {
    const { match, join, ada } = withTurret();
    ada.embers = 5;
    match.leave(ada.id);
    expect([join("Cy", 1).embers, join("Ada", 1).embers]).toEqual([BRAWL.startingEmbers, 5]);
  });
});

describe("joining", () => {
  test("the bot that makes room gives its last attacker no kill", () => {
    const { world, join, strike, tick, status } = brawl({ teams: true, fillTo: 2, timers: { killTarget: 1 } });
    const ada = join("Ada", 1);
    tick();
    strike(world.ships[1], ada, 10);
    tick();
    join("Bo", 2);
    tick();
    expect(status()).toMatchObject({ over: false, teamKills: [0, 0] });
    expect([ada.kills, world.pickups]).toEqual([0, []]);
  });

  test("a new player can build immediately", () => {
    const { join, command } = brawl();
    const ada = join();
    expect(command(ada, "build", { kind: "homing", x: ada.x + 100, y: ada.y })).toBeNull();
  });

  test("a player who joins late gets part choices, and the nearest pad is refilled", () => {
    const pad = { x: 400, y: 300 };
    const { world, join, run, tick } = brawl({ map: { pads: [pad] } });
    run(2 * BRAWL.secondsPerLateChoice);
    world.pickups = [];
    tick();
    const late = join();
    tick();
    expect(late.choices).toBe(2);
    expect(distance(late, pad)).toBeLessThan(BRAWL.joinPadDistance);
    expect(world.pickups).toMatchObject([pad]);
  });

  test("teams fill evenly, a requested team is granted, and ships spawn at their team's points", () => {
    const spawns = [1, 2].map((team) => ({ x: 1200 * team, y: 300, team }));
    const { join } = brawl({ teams: true, map: { spawns } });
    const ships = [join("A", 2), join("B", 2), join(), join(), join()];
    expect(ships.map(({ side }) => side)).toEqual([2, 2, 1, 1, 1]);
    for (const ship of ships) expect(distance(ship, spawns[ship.side - 1])).toBeLessThan(200);
  });

  test("Holdout's commands are refused, as is any command from an unknown ship", () => {
    const { join, command } = brawl();
    expect(command(join(), "call-wave")).toBe("mode.holdout.no-waves");
    expect(command(join(), "play-endless")).toBe("mode.holdout.no-endless");
    expect(command({ id: 999 }, "reroll")).toBe("no-ship");
  });
});

describe("map items", () => {
  test("a pad gives its part, and refills after a delay", () => {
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

  test("a sentry respawns, but not while a ship is on its position", () => {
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

  test("bats spawn after a warning, are plain at first, drop embers and later include every variant", () => {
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
