import { HOLDOUT } from "../../shared/content/modes/holdout.ts";
import {
  IMPACT_SLOTS,
  MOTION_SLOTS,
  PART_IDS,
  PARTS,
  type Part,
  type PartId,
  STARTING_WEAPON,
  type Weapon,
} from "../../shared/content/parts.ts";
import { Random } from "../../shared/core/random.ts";
import { OFFERABLE_PARTS } from "../../shared/sim/ships/part-offers.ts";
import { partsOf, weaponOf, withPart } from "../../shared/sim/weapons/weapon.ts";
import { mean, roundSignificant } from "../harness/statistics.ts";
import { WorkerPool } from "./worker-pool.ts";

/** Tune the balance on seeds below this one, so that the benchmark measures matches that tuning has not seen. */
const FIRST_SEED = 10_000_000;
/** `partSeeds` is for each part in each scene, and `pairSeeds` for each pair of builds. Each seed gives two duels. */
const SIZES = {
  full: { partSeeds: 150, builds: 26, pairSeeds: 8, solo: 40, four: 24 },
  quick: { partSeeds: 32, builds: 9, pairSeeds: 6, solo: 2, four: 2 },
};
const SCENES = ["crowd", "duel", "cover"] as const;
/** A part is clearly better when it wins at least this often, and its confidence interval is above 0.5. */
const CLEAR_WIN_RATE = 0.6;
const Z_95 = 1.96;

interface Rate {
  rate: number;
  samples: number;
  /** The 95% Wilson score interval, which is accurate even for few samples. `margin` is half its width. */
  low: number;
  high: number;
  margin: number;
}

function rateOf(scores: readonly number[]): Rate {
  const samples = scores.length;
  const rate = mean(scores);
  const correction = Z_95 ** 2 / samples;
  const centre = (rate + correction / 2) / (1 + correction);
  const margin = (Z_95 * Math.sqrt((rate * (1 - rate) + correction / 4) / samples)) / (1 + correction);
  const [low, high] = [Math.max(0, centre - margin), centre + margin];
  return {
    rate: roundSignificant(rate),
    samples,
    low: roundSignificant(low),
    high: roundSignificant(high),
    margin: roundSignificant(margin),
  };
}

function seedsFrom(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => FIRST_SEED + first + index);
}

function isClearlyBetter({ rate, low }: Rate): boolean {
  return rate >= CLEAR_WIN_RATE && low > 0.5;
}

/** Against the starting weapon. A quick run stops at the first scene that the part is clearly better in. */
async function measurePart(pool: WorkerPool, part: PartId, quick: boolean): Promise<Record<string, Rate>> {
  const seeds = seedsFrom(0, SIZES[quick ? "quick" : "full"].partSeeds);
  const rates: Record<string, Rate> = {};
  for (const scene of SCENES) {
    rates[scene] = rateOf(await pool.play({ scene, weapon: weaponOf([part]), rival: STARTING_WEAPON, seeds }));
    if (quick && isClearlyBetter(rates[scene])) break;
  }
  return rates;
}

function fullBuild(random: Random): Weapon {
  const any = (slot: Part["slot"]): PartId => random.pick(PART_IDS.filter((id) => PARTS[id].slot === slot));
  let weapon = weaponOf([any("configuration"), any("emitter")]);
  while (weapon.motions.length < MOTION_SLOTS) weapon = withPart(weapon, any("motion"));
  while (weapon.impacts.length < IMPACT_SLOTS) weapon = withPart(weapon, any("impact"));
  return weapon;
}

/** Every build duels every other, half the time in the open and half in cover. Best first. */
async function roundRobin(pool: WorkerPool, count: number, pairSeeds: number): Promise<[string, Rate][]> {
  const random = new Random(FIRST_SEED);
  const entrants = Array.from({ length: count }, () => ({ weapon: fullBuild(random), scores: [] as number[] }));
  const pairs = entrants.flatMap((one, index) => entrants.slice(index + 1).map((other) => ({ one, other })));
  const matchups = pairs.flatMap((pair) => (["duel", "cover"] as const).map((scene) => ({ ...pair, scene })));
  await Promise.all(
    matchups.map(async ({ one, other, scene }, index) => {
      const seeds = seedsFrom((index * pairSeeds) / 2, pairSeeds / 2);
      const scores = await pool.play({ scene, weapon: one.weapon, rival: other.weapon, seeds });
      one.scores.push(...scores);
      other.scores.push(...scores.map((score) => 1 - score));
    }),
  );
  return entrants
    .map(({ weapon, scores }): [string, Rate] => [partsOf(weapon).join(" "), rateOf(scores)])
    .sort(([, a], [, b]) => b.rate - a.rate);
}

async function playHoldout(pool: WorkerPool, ships: number, matches: number, idle = false): Promise<number[]> {
  const trials = seedsFrom(0, matches).map((seed) => pool.play({ scene: "holdout", ships, idle, seed }));
  return (await Promise.all(trials)).flat();
}

function summary(cleared: readonly number[]): Rate & { meanWavesCleared: number } {
  return {
    ...rateOf(cleared.map((waves) => Number(waves >= HOLDOUT.waves))),
    meanWavesCleared: roundSignificant(mean(cleared)),
  };
}

async function measure(pool: WorkerPool, quick: boolean): Promise<object> {
  const sizes = SIZES[quick ? "quick" : "full"];
  console.error(`Playing ${sizes.solo + sizes.four} matches of Holdout…`);
  const [four, solo, ...idleTeams] = await Promise.all([
    playHoldout(pool, 4, sizes.four).then(summary),
    playHoldout(pool, 1, sizes.solo).then(summary),
    playHoldout(pool, 1, 2, true),
    playHoldout(pool, 4, 2, true),
  ]);
  console.error(`Trying ${OFFERABLE_PARTS.length} parts against the starting weapon…`);
  const parts = await Promise.all(
    OFFERABLE_PARTS.map(async (part) => [part, await measurePart(pool, part, quick)] as const),
  );
  console.error(`Duelling ${sizes.builds} full builds…`);
  const builds = await roundRobin(pool, sizes.builds, sizes.pairSeeds);
  return {
    ...(quick && { note: "A quick run plays too few matches of Holdout to say how often they are won." }),
    uselessParts: parts.filter(([, rates]) => !Object.values(rates).some(isClearlyBetter)).length,
    bestBuildWinRate: builds[0]?.[1].rate,
    holdoutSoloWinRate: solo.rate,
    holdoutFourWinRate: four.rate,
    idleTeamLosesByWave: Math.max(...idleTeams.flat()) + 1,
    holdout: { solo, four, idleMatches: idleTeams.flat().length },
    parts: Object.fromEntries(parts),
    builds: Object.fromEntries(builds),
  };
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const pool = new WorkerPool();
  try {
    return await measure(pool, quick);
  } finally {
    await pool.close();
  }
}
