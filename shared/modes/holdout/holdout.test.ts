import { describe, expect, test } from "vitest";
import { isBoss } from "../../content/bosses.ts";
import { DIFFICULTIES } from "../../content/bots.ts";
import { DIFFICULTY, EMBERS, HOLDOUT, REVIVAL } from "../../content/modes/holdout.ts";
import { WAVES } from "../../content/modes/holdout-waves.ts";
import { SHIP } from "../../content/ship.ts";
import { TURRETS } from "../../content/turrets.ts";
import { distance } from "../../core/vector.ts";
import { kill } from "../../sim/lifecycle/damage.ts";
import { addTurret } from "../../sim/turrets/spawn-turret.ts";
import { sellValue } from "../../sim/turrets/turret-stats.ts";
import { matchScene } from "../../testing/match-scene.ts";
import { scaleOf } from "./scaling.ts";
import { waveByNumber } from "./wave-schedule.ts";

function holdout(options) {
  const game = matchScene("holdout", options);
  const { world, until, status } = game;
  const killCreatures = () => {
    for (const creature of world.creatures) kill(world, creature, null);
  };
  /** Plays until the coming wave is over, killing each creature as it appears. */
  const clearWave = (eachTick) => {
    const { wave } = status();
    until(
      () => status().over || status().wave > wave,
      () => {
        eachTick?.();
        killCreatures();
      },
    );
  };
  return { ...game, clearWave };
}

const LONG_BREAK = { timers: { buildSeconds: 100 } };
const sizeOf = ({ creatures }) => creatures.reduce((sum, { count }) => sum + count, 0);

describe("waves", () => {
  test("there are fifteen wave titles, and every fifth wave has a boss, in endless play too", () => {
    expect(new Set(WAVES.map(({ title }) => title)).size).toBe(15);
    for (let wave = 1; wave <= 40; wave++) {
      expect(waveByNumber(wave).groups.some(({ kind }) => isBoss(kind))).toBe(wave % 5 === 0);
    }
    const bosses = WAVES.flatMap(({ groups }) => groups.map(({ kind }) => kind)).filter(isBoss);
    expect(bosses).toEqual(["brood-mother", "prism", "burrower"]);
  });

  test("the first wave waits 45 s for a player who has yet to choose a part and build a turret", () => {
    const { join, until, status } = holdout();
    const ada = join();
    expect(until(() => status().phase === "wave")).toBe(45);
    expect(ada.offer).toHaveLength(3);
    expect(ada.embers).toBeGreaterThanOrEqual(TURRETS.basic.cost);
  });

  test.each([
    [1, 8],
    [20, 23],
  ])("when the last player has done both after %i s, it comes at %i s", (preparedAt, waveAt) => {
    const { world, join, command, run, until, status } = holdout();
    const ada = join();
    run(preparedAt / 2);
    expect(command(ada, "choose", { index: 0 })).toBeNull();
    run(preparedAt / 2);
    expect(command(ada, "build", { kind: "basic", x: ada.x, y: ada.y + 90 })).toBeNull();
    until(() => status().phase === "wave");
    expect(world.tick / 60).toBeCloseTo(waveAt, 1);
  });

  test("each wave spawns exactly what its preview lists, and clearing the fifteenth wins", () => {
    const { world, join, status, clearWave } = holdout({ timers: { buildSeconds: 0.1 } });
    const ada = join();
    for (let wave = 1; wave <= 15; wave++) {
      expect(status()).toMatchObject({ phase: "build", wave, over: false });
      const { preview } = status();
      const announced = new Map();
      clearWave(() => {
        for (const { id, kind } of world.warnings) announced.set(id, kind);
      });
      const promised = preview.creatures.flatMap(({ kind, count }) => Array(count).fill(kind));
      expect([...announced.values()].sort()).toEqual(promised.sort());
    }
    expect(status()).toMatchObject({ phase: "won", over: true, coreHealth: HOLDOUT.coreHealth });
    expect(ada.choices).toBe(15);
  });

  test("a map with one path sends everything down it", () => {
    const paths = [[800, 2000].map((x) => ({ x, y: 400 }))];
    const { join, status, clearWave } = holdout({ map: { paths }, timers: { buildSeconds: 0.1 } });
    join();
    clearWave();
    expect(status().preview.paths).toEqual([0]);
  });

  test("a map with no core is refused with an error that names the map", () => {
    expect(() => holdout({ map: { core: null } })).toThrow(/needs a core.*Open/);
  });

  test("endless play opens only after a win, and goes on past the last wave", () => {
    const { join, command, status, clearWave } = holdout({ timers: { buildSeconds: 0.1, waves: 1 } });
    const [ada, bo] = [join(), join()];
    expect(command(ada, "play-endless")).toBe("mode.holdout.win-first");
    clearWave();
    expect([command(ada, "play-endless"), command(bo, "play-endless")]).toEqual([null, null]);
    expect(status()).toMatchObject({ over: false, endless: true, phase: "build", wave: 2 });
    clearWave();
    expect(status()).toMatchObject({ over: false, wave: 3 });
  });

  test("the last wave repairs the core for endless play, as every other wave does", () => {
    const { world, join, command, status, clearWave } = holdout({ timers: { buildSeconds: 0.1, waves: 1 } });
    const ada = join();
    world.mode.onCoreHit(world, 50);
    clearWave();
    command(ada, "play-endless");
    expect(status().coreHealth).toBe(50 + DIFFICULTY.normal.repair);
  });

  test.each(DIFFICULTIES.flatMap((difficulty) => [1, 8].map((ships) => [difficulty, ships])))(
    "on %s, %i idle players lose by wave 3, and can't continue in endless play",
    (difficulty, ships) => {
      const { join, until, status, command } = holdout({ difficulty, timers: { buildSeconds: 1 } });
      const [ada] = Array.from({ length: ships }, () => join());
      until(() => status().over);
      expect(status()).toMatchObject({ phase: "lost", coreHealth: 0 });
      expect(status().wave).toBeLessThanOrEqual(3);
      expect(command(ada, "play-endless")).toBe("mode.holdout.win-first");
    },
  );
});

describe("scaling", () => {
  test("crawlers get tougher with each wave, ship and difficulty", () => {
    const health = (...args) => scaleOf(...args, 2).toughness.crawler;
    for (let step = 1; step < 8; step++) {
      expect(health(3 * step + 1, 1, "easy")).toBeGreaterThan(health(3 * step, 1, "easy"));
      expect(health(1, step + 1, "easy")).toBeGreaterThan(health(1, step, "easy"));
    }
    expect(health(5, 2, "hard")).toBeGreaterThan(health(5, 2, "normal"));
    expect(health(5, 2, "normal")).toBeGreaterThan(health(5, 2, "easy"));
  });

  test("the next wave grows when a player joins, and shrinks when that player is idle", () => {
    const { join, hold, tick, run, status } = holdout({ timers: { buildSeconds: 1000 } });
    hold(join(), { fire: true });
    tick();
    const alone = sizeOf(status().preview);
    join();
    tick();
    expect(sizeOf(status().preview)).toBeGreaterThan(alone);
    run(HOLDOUT.absentSeconds + 1);
    expect(sizeOf(status().preview)).toBe(alone);
  });
});

describe("calling a wave", () => {
  test("waits for everyone who is playing, and pays them all for the time saved", () => {
    const { join, hold, command, run, tick, status } = holdout(LONG_BREAK);
    const [ada, bo] = [join(), join()];
    hold(bo, { fire: true });
    command(ada, "call-wave");
    command(ada, "call-wave");
    run(HOLDOUT.idleSeconds + 2);
    expect(status()).toMatchObject({ phase: "build", called: [ada.id] });
    command(bo, "call-wave");
    tick();
    expect(status().phase).toBe("wave");
    expect(Math.min(ada.embers, bo.embers)).toBeGreaterThan(EMBERS.starting);
    expect(command(ada, "call-wave")).toBe("mode.holdout.wave-here");
  });

  test("doesn't wait for an idle player, who keeps their offer", () => {
    const { join, command, until, status } = holdout(LONG_BREAK);
    const [ada, idler] = [join(), join()];
    command(ada, "call-wave");
    expect(until(() => status().phase === "wave")).toBeCloseTo(HOLDOUT.idleSeconds, 0);
    expect(idler.offer).toHaveLength(3);
  });

  test("a player who only chooses a part or builds a turret is not idle", () => {
    const { join, command, run, status } = holdout(LONG_BREAK);
    const [ada, bo] = [join(), join()];
    command(ada, "call-wave");
    run(HOLDOUT.idleSeconds - 1);
    command(bo, "choose", { index: 0 });
    run(HOLDOUT.idleSeconds - 1);
    command(bo, "build", { kind: "basic", x: bo.x + 100, y: bo.y });
    run(HOLDOUT.idleSeconds - 1);
    expect(status().phase).toBe("build");
  });

  test("bots can't start a wave early for a human, and a human's call doesn't wait for bots", () => {
    const { join, command, run, tick, status } = holdout({ fillTo: 3, ...LONG_BREAK });
    const ada = join();
    run(25);
    expect(status().phase).toBe("build");
    command(ada, "call-wave");
    tick();
    expect(status().phase).toBe("wave");
  });
});

describe("death and repair", () => {
  function fallen() {
    const game = holdout(LONG_BREAK);
    const [ada, bo] = [game.join(), game.join()];
    Object.assign(ada, { x: 1000, y: 1500 });
    kill(game.world, ada, null);
    return { ...game, ada, bo };
  }

  test("a ship that nobody revives respawns at a spawn point after the full time", () => {
    const { world, ada, until } = fallen();
    expect(until(() => ada.alive)).toBe(REVIVAL.seconds);
    expect(Math.min(...world.map.spawns.map((spawn) => distance(ada, spawn)))).toBeLessThan(100);
  });

  test("a nearby teammate revives a ship sooner, at the position where it died", () => {
    const { ada, bo, until } = fallen();
    Object.assign(bo, { x: 1100, y: 1500 });
    expect(until(() => ada.alive)).toBeCloseTo(REVIVAL.seconds / REVIVAL.speedUp, 1);
    expect(ada).toMatchObject({ x: 1000, y: 1500 });
  });

  test("the end of a wave repairs ships, turrets and part of the core", () => {
    const { world, join, command, clearWave, status } = holdout({ timers: { buildSeconds: 1, respawnSeconds: 500 } });
    const [ada, bo] = [join(), join()];
    command(bo, "build", { kind: "basic", x: bo.x + 100, y: bo.y });
    const [turret] = world.turrets;
    kill(world, ada, null);
    bo.health = turret.health = 5;
    world.mode.onCoreHit(world, 50);
    clearWave();
    expect([ada.health, bo.health, turret.health]).toEqual([SHIP.health, SHIP.health, turret.maxHealth]);
    expect(status().coreHealth).toBeGreaterThan(50);
  });

  test("a destroyed turret drops its sell value in embers", () => {
    const { world, join, command } = holdout();
    const ada = join();
    command(ada, "build", { kind: "basic", x: ada.x + 100, y: ada.y });
    kill(world, world.turrets[0], null);
    expect(world.pickups).toMatchObject([{ embers: sellValue("basic", 1) }]);
  });
});

describe("joining late", () => {
  function threeWavesIn(options) {
    const game = holdout({ timers: { buildSeconds: 3 }, ...options });
    const ada = game.join();
    // Uncollected embers would expire.
    const gather = () =>
      Object.assign(ada, { x: game.world.pickups[0]?.x ?? ada.x, y: game.world.pickups[0]?.y ?? ada.y });
    for (let count = 0; count < 3; count++) game.clearWave(gather);
    return { ...game, ada };
  }

  test("gives the same choices and embers as joining at the start", () => {
    const { ada, join, tick } = threeWavesIn();
    const late = join();
    tick();
    expect(late.choices).toBe(ada.choices);
    expect(Math.abs(late.embers - ada.embers)).toBeLessThanOrEqual(1);
  });

  test("building, leaving and rejoining creates no embers, and returns the player's turrets", () => {
    const { match, world, join, tick, command } = threeWavesIn();
    const first = join();
    tick();
    expect(command(first, "build", { kind: "multi", x: first.x + 100, y: first.y })).toBeNull();
    match.leave(first.id);
    const again = join();
    tick();
    expect(again.embers).toBe(first.embers);
    expect(world.turrets).toMatchObject([{ owner: again.id }]);
  });

  test.each(["Bo", "Another name"])("a player who sold at a loss and rejoins as %s gains nothing", (name) => {
    const { match, world, join, tick, command } = threeWavesIn();
    const bo = join("Bo");
    tick();
    command(bo, "build", { kind: "multi", x: bo.x + 100, y: bo.y });
    expect(command(bo, "sell", { turret: world.turrets[0].id })).toBeNull();
    match.leave(bo.id);
    const again = join(name);
    tick();
    expect(again.embers).toBe(bo.embers);
  });

  test("a player who is away for a wave gets its pay, but no share of what the others collected", () => {
    const { match, join, tick, clearWave } = threeWavesIn();
    const bo = join("Bo");
    tick();
    match.leave(bo.id);
    clearWave();
    const again = join("Bo");
    tick();
    expect(again.embers).toBe(bo.embers + EMBERS.perWave);
  });

  test("a leaver's turrets pass to a teammate, and each player who returns gets their own back", () => {
    const { match, world, join, tick } = holdout(LONG_BREAK);
    const [ada, bo, cy] = [join("Ada"), join("Bo"), join("Cy")];
    for (const ship of [ada, bo]) addTurret(world, "basic", { x: 100 * ship.id, y: 1500 }, ship);
    for (const { id } of [ada, bo]) match.leave(id);
    tick();
    expect(world.turrets.map(({ owner }) => owner)).toEqual([cy.id, cy.id]);
    const [boAgain, adaAgain] = [join("Bo"), join("Ada")];
    expect(world.turrets.map(({ owner }) => owner)).toEqual([adaAgain.id, boAgain.id]);
  });

  test("a dead player who rejoins still waits to respawn", () => {
    const { match, world, join, until } = holdout(LONG_BREAK);
    const [ada] = [join("Ada"), join("Bo")];
    Object.assign(ada, { x: 1000, y: 1500 });
    kill(world, ada, null);
    match.leave(ada.id);
    const again = join("Ada");
    expect(until(() => again.alive)).toBe(REVIVAL.seconds);
  });

  test("a human who replaces a bot inherits its turrets", () => {
    const { world, join, tick, until } = holdout({ fillTo: 1, ...LONG_BREAK });
    until(() => world.turrets.length > 0);
    const ada = join();
    tick();
    expect(world.turrets.map(({ owner }) => owner)).toEqual([ada.id]);
  });
});
