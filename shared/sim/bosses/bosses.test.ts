import { describe, expect, test } from "vitest";
import { BROOD_MOTHER, BURROWER, PRISM } from "../../content/bosses.ts";
import { SHIP } from "../../content/ship.ts";
import { ticks } from "../../core/time.ts";
import { distance } from "../../core/vector.ts";
import { pillar, scene } from "../../testing/scene.ts";
import { dealDamage } from "../lifecycle/damage.ts";
import { sourceOf } from "../shots/fire-weapons.ts";

/** At 150 ms of ping, a player's answer to a creature reaches the server this much later, without their own reaction. */
const DELAY_SECONDS = 0.3;
const REACTION_SECONDS = 0.25;
const WARNINGS = ["wind-up", "prism-charge", "burrower-tremor"];
const DIRECTIONS = Array.from({ length: 8 }, (_, index) => (index * Math.PI) / 4);

const ATTACKS = [0, 1].flatMap((phase) => [
  ...BROOD_MOTHER.phases[phase].attacks.map((_, attack) => ({ kind: "brood-mother", phase, attack })),
  ...PRISM.phases[phase].attacks.map((_, attack) => ({ kind: "prism", phase, attack })),
  { kind: "burrower", phase, attack: "shockwave" },
  { kind: "burrower", phase, attack: "barrage" },
]);

/** Plays one attack on a ship that is at rest, and that flies straight in `direction` once its pilot has reacted. */
function face({ kind, phase, attack }, gap, direction = null) {
  const { world, ship, creature, hold, run, happened } = scene();
  const boss = creature(kind, [1500, 1000]);
  const pilot = ship([1500 + gap, 1000]);
  if (phase === 1) boss.health = boss.maxHealth * 0.4;
  if (typeof attack === "number") boss.attackState.attacks = attack;
  else Object.assign(boss.attackState, { digAt: attack === "shockwave" ? 0 : Infinity });
  const warnings = () => happened("cue").filter(({ cue }) => WARNINGS.includes(cue));
  for (let left = ticks(10); left > 0 && warnings().length === 0; left--) run({ ticks: 1 });
  expect(warnings()[0].cue === "burrower-tremor").toBe(attack === "shockwave");
  const warnedAt = world.tick;
  run({ seconds: DELAY_SECONDS + REACTION_SECONDS });
  if (direction !== null) hold(pilot, { moveX: Math.cos(direction), moveY: Math.sin(direction) });
  // The next attack is held back, so that every shot of this one can run its course.
  run({ seconds: 4.5 }, () => {
    if (!boss.attack && !boss.strike) Object.assign(boss.attackState, { nextAt: Infinity, digAt: Infinity });
  });
  const hurt = happened("hurt").find(({ target, by }) => target === pilot.id && by !== pilot.id);
  return hurt ? (hurt.tick - warnedAt) / ticks(1) : null;
}

describe.each(ATTACKS)("$kind, phase $phase, attack $attack", (attack) => {
  const gaps = [140, 280, 420];

  test("hurts a ship that keeps still, and no sooner than 0.6 s after its warning", () => {
    const hurtAfter = gaps.map((gap) => face(attack, gap)).filter((seconds) => seconds !== null);
    expect(hurtAfter).not.toEqual([]);
    expect(Math.min(...hurtAfter)).toBeGreaterThanOrEqual(0.6);
  });

  test("is avoided at 150 ms of ping, with no boost and no lag compensation", () => {
    expect(gaps.filter((gap) => DIRECTIONS.every((direction) => face(attack, gap, direction) !== null))).toEqual([]);
  });
});

test("rock shields a ship from the Prism's sweep", () => {
  const healthBehind = (walls) => {
    const { ship, creature, run } = scene({ walls });
    creature("prism", [1500, 1000]);
    const [, hidden] = [ship([1800, 1000], [], 1), ship([1900, 1200], [], 1)];
    run({ seconds: 5 });
    return hidden.health;
  };
  expect(healthBehind([])).toBe(SHIP.health - PRISM.damage.ships);
  expect(healthBehind([pillar([1850, 1200], 40, 200)])).toBe(SHIP.health);
});

test("the Prism takes full damage only just after a sweep", () => {
  const { world, ship, creature, run } = scene();
  const prism = creature("prism", [1500, 1000]);
  const pilot = ship([1800, 1000]);
  const dealt = {};
  run({ seconds: 6 }, () => {
    dealDamage(world, prism, 10, sourceOf(pilot).killer);
    dealt[prism.activity] = prism.maxHealth - prism.health;
    prism.health = prism.maxHealth;
  });
  expect(dealt.exposed).toBe(10);
  expect(Math.max(dealt["winding-up"], dealt.sweeping)).toBeLessThan(5);
});

test("the Burrower surfaces among the most turrets, and not at the nearest", () => {
  const { ship, creature, turret, run, happened } = scene();
  creature("burrower", [1500, 1000], { toughness: 100 });
  const builder = ship([200, 200]);
  turret("slowing", [1300, 1000], builder);
  for (const y of [930, 1000, 1070]) turret("slowing", [1950, y], builder);
  run({ seconds: BURROWER.phases[0].surfaceSeconds + 4 });
  const eruption = happened("cue").find(({ cue }) => cue === "burrower-erupt");
  expect(distance(eruption, { x: 1950, y: 1000 })).toBeLessThan(20);
});
