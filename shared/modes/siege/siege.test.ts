import { describe, expect, test } from "vitest";
import { isBoss } from "../../content/bosses.ts";
import { LANE_WAVES, REINFORCEMENTS, SIEGE, SIEGE_EMBERS } from "../../content/modes/siege.ts";
import { CAVERN } from "../../content/sides.ts";
import { distance } from "../../core/vector.ts";
import { kill } from "../../sim/lifecycle/damage.ts";
import { addCreature } from "../../sim/lifecycle/spawn-creature.ts";
import { spawnShip } from "../../sim/lifecycle/spawn-ship.ts";
import { matchScene } from "../../testing/match-scene.ts";

const CORES = [300, 2700].map((x) => ({ x, y: 1000 }));
const MAP = {
  walls: [],
  core: null,
  teamCores: CORES,
  spawns: [150, 2850].map((x, index) => ({ x, y: 1000, team: index + 1 })),
  paths: [400, 1600].map((y) => [CORES[0], { x: 800, y }, { x: 2200, y }, CORES[1]]),
};

function siege(options = {}) {
  const game = matchScene("siege", { map: MAP, teams: true, ...options });
  const { world, match } = game;
  const structures = (kind, side) => world.turrets.filter((turret) => turret.kind === kind && turret.side === side);
  return {
    ...game,
    ada: game.join("Ada", 1),
    bob: game.join("Bob", 2),
    coreOf: (side) => structures("team-core", side)[0],
    /** The top lane's, from the core outward. */
    sentriesOf: (side) => structures("lane-sentry", side).filter(({ y }) => y < 1000),
    reinforce: (ship, ...args) => match.command(ship.id, { type: "mode", name: "reinforce", args }),
    marching: (side) => world.creatures.filter((creature) => creature.side === side),
    place: (ship, x, y) => {
      spawnShip(world, ship, { x, y });
      ship.shielded = false;
    },
  };
}

describe("lanes", () => {
  test("each core sends a wave down each lane, and the waves fight where they meet", () => {
    const { run, until, events, marching } = siege();
    run(5);
    expect([1, 2].map((side) => marching(side).length)).toEqual([2 * LANE_WAVES.count, 2 * LANE_WAVES.count]);
    until(() => events.some(({ type }) => type === "died"), undefined, 60);
    expect(Math.abs(events.find(({ type }) => type === "died").x - 1500)).toBeLessThan(200);
  });

  test("a reinforcement costs embers, and joins the buyer's next wave in its lane", () => {
    const { ada, run, reinforce, marching, status } = siege();
    const [{ kind, count, cost }] = REINFORCEMENTS;
    expect(reinforce(ada, 1, 0)).toBeNull();
    expect(ada.embers).toBe(SIEGE_EMBERS.starting - cost);
    expect(status().lanes[1].bought).toEqual([1, 0]);
    run(8);
    const bought = marching(1).filter((creature) => creature.kind === kind);
    expect(bought.map(({ y }) => y > 1000)).toEqual(Array(count).fill(true));
  });

  test("a purchase that is refused costs nothing", () => {
    const { ada, reinforce } = siege();
    ada.embers = 1;
    expect(reinforce(ada, 0, 0)).not.toBeNull();
    ada.embers = 1000;
    for (let count = 0; count < LANE_WAVES.maxReinforcements; count++) expect(reinforce(ada, 0, 0)).toBeNull();
    const { embers } = ada;
    const refusals = [[0, 0], [2, 0], [1, 99], []].map((args) => reinforce(ada, ...args));
    expect(refusals).toEqual(["mode.siege.lane-full", ...Array(3).fill("no-such-command")]);
    expect(ada.embers).toBe(embers);
  });

  test("a team builds in its own half, or beside its own crawlers", () => {
    const { world, ada, place, command } = siege();
    const buildAt = (x) => {
      place(ada, x, 1000);
      ada.embers = 100;
      return command(ada, "build", { kind: "basic", x, y: 1080 });
    };
    expect([buildAt(1400), buildAt(1600)]).toEqual([null, "mode.siege.enemy-ground"]);
    addCreature(world, "crawler", { x: 1600, y: 1200 }, { side: 1 });
    expect(buildAt(1600)).toBeNull();
  });
});

describe("structures", () => {
  test("a sentry is shielded until a crawler reaches it, and then shoots the crawler before a nearer ship", () => {
    const { world, ada, run, place, sentriesOf } = siege();
    const sentry = sentriesOf(2)[1];
    run(0.2);
    expect(sentry.shielded).toBe(true);
    const crawler = addCreature(world, "crawler", { x: sentry.x - 250, y: sentry.y }, { side: 1, toughness: 50 });
    place(ada, sentry.x, sentry.y - 120);
    run(2);
    expect(sentry.shielded).toBe(false);
    expect([crawler.health < crawler.maxHealth, ada.health]).toEqual([true, 100]);
  });

  test.each([
    { is: "is shielded", what: "an enemy bat", kind: "bat", side: 1 },
    { is: "is shielded", what: "its own team's crawler", kind: "crawler", side: 2 },
    { is: "is shielded", what: "the roost's boss", kind: "brood-mother", side: CAVERN },
    { is: "is open", what: "an enemy boss", kind: "brood-mother", side: 1 },
  ])("a sentry $is beside $what", ({ kind, side, is }) => {
    const { world, run, sentriesOf } = siege();
    const sentry = sentriesOf(2)[1];
    addCreature(world, kind, { x: sentry.x - 200, y: sentry.y }, { side, toughness: 50 });
    run(0.2);
    expect(sentry.shielded).toBe(is === "is shielded");
  });

  test("a core mends its own team's ships near it, and no others", () => {
    const { ada, bob, join, run, place } = siege();
    const far = join("Cy", 1);
    place(ada, 150, 1000);
    place(bob, 300, 1370);
    place(far, 300, 1500);
    for (const ship of [ada, bob, far]) ship.health = 50;
    run(0.2);
    expect([ada.health, bob.health, far.health]).toEqual([expect.closeTo(50 + 0.2 * SIEGE.repairPerSecond), 50, 50]);
  });

  test("a fallen sentry gives the attackers a part, a cleared lane exposes the core, and its fall wins", () => {
    const { ada, bob, run, strike, command, status, coreOf, sentriesOf } = siege();
    run(0.1);
    for (const ship of [ada, bob]) command(ship, "choose", { index: 0 });
    const [inner, outer] = sentriesOf(2);
    strike(outer, ada);
    run(0.2);
    expect([ada.offer.length, bob.offer.length, coreOf(2).shielded]).toEqual([3, 0, true]);
    strike(inner, ada);
    run(0.2);
    expect([coreOf(1).shielded, coreOf(2).shielded]).toEqual([true, false]);
    strike(coreOf(2), ada);
    expect(status()).toMatchObject({ over: true, winner: 1 });
  });

  test.each([1, 2])("when the cores burn, team %i loses if it has lost more sentries", (side) => {
    const { world, until, status, sentriesOf } = siege({ timers: { matchSeconds: 6 } });
    kill(world, sentriesOf(side)[1], null);
    expect(until(() => status().over)).toBeGreaterThan(6);
    expect(status().winner).toBe(3 - side);
  });
});

describe("ships", () => {
  test("a kill's embers are shared by teammates nearby, and a streak adds a bounty", () => {
    const { ada, bob, join, place, strike } = siege();
    const [near, far] = [join("Cy", 1), join("Di", 1)];
    for (const ship of [ada, near, far, bob]) ship.embers = 0;
    for (let kills = 0; kills < SIEGE_EMBERS.bounty.streak; kills++) {
      for (const ship of [ada, near, bob]) place(ship, 1500, 1000);
      strike(bob, ada);
    }
    const share = (SIEGE_EMBERS.bounty.streak * SIEGE_EMBERS.ship) / 2;
    expect([ada.embers, near.embers, far.embers]).toEqual([share, share, 0]);
    place(bob, 1500, 1000);
    strike(ada, bob);
    expect(bob.embers).toBe(SIEGE_EMBERS.ship + SIEGE_EMBERS.bounty.perKill);
  });

  test("a ship returns at its core with a part to choose, after 3 s at first and 10 s late in the match", () => {
    const { world, ada, bob, run, strike, until, command, status } = siege();
    run(0.1);
    command(ada, "choose", { index: 0 });
    strike(ada, bob);
    expect(until(() => ada.alive)).toBeCloseTo(3, 1);
    expect([ada.offer.length, distance(ada, CORES[0]) < 400]).toEqual([3, true]);
    world.tick = status().burnAt;
    strike(ada, bob);
    expect(until(() => ada.alive)).toBeCloseTo(10, 1);
  });

  test("whoever joins gets the embers of the ship that they replace, but savings don't change teams", () => {
    const embersOfNewcomerTo = (team) => {
      const { match, ada, join } = siege();
      ada.embers = 300;
      match.leave(ada.id);
      return join("Cy", team).embers;
    };
    expect([1, 2].map(embersOfNewcomerTo)).toEqual([300, SIEGE_EMBERS.starting]);
  });

  test("the nearest bot flies to a teammate's ping", () => {
    const gapAfter = (isMarked) => {
      const { world, match, ada, run } = siege({ fillTo: 4 });
      const spot = { x: 900, y: 1900 };
      run(0.5);
      if (isMarked) match.teamPing(ada, spot);
      run(6);
      return distance(
        world.ships.find(({ bot, side }) => bot && side === 1),
        spot,
      );
    };
    expect(gapAfter(true)).toBeLessThan(400);
    expect(gapAfter(false)).toBeGreaterThan(800);
  });
});

test("a boss wakes in the middle, and marches for the team that brings it down", () => {
  const { world, bob, until, strike, run } = siege({ timers: { bossSeconds: 1 } });
  const boss = () => world.creatures.find(({ kind }) => isBoss(kind));
  until(boss, undefined, 5);
  expect(boss().side).toBe(CAVERN);
  strike(boss(), bob);
  until(() => boss()?.side === 2, undefined, 5);
  run(12);
  expect(boss().x).toBeLessThan(1450);
});
