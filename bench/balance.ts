import { HOLDOUT } from "../shared/content/modes/holdout.ts";
import {
  IMPACT_SLOTS,
  MOTION_SLOTS,
  PART_IDS,
  PARTS,
  type Part,
  type PartId,
  STARTING_WEAPON,
  type Weapon,
} from "../shared/content/parts.ts";
import { Random } from "../shared/core/random.ts";
import { OFFERABLE_PARTS } from "../shared/sim/ships/part-offers.ts";
import { partsOf, weaponOf, withPart } from "../shared/sim/weapons/weapon.ts";
import { Table } from "./balance-table.ts";
import { figure, mean } from "./figures.ts";

/** Tune on seeds below this, so that the figures here say something about matches that nobody has fitted to. */
const FIRST_SEED = 10_000_000;
/** `partSeeds` is for each part in each scene, and `pairSeeds` for each pair of builds. A duel is two to a seed. */
const SIZES = {
  full: { partSeeds: 150, builds: 26, pairSeeds: 8, solo: 40, four: 24 },
  quick: { partSeeds: 32, builds: 9, pairSeeds: 6, solo: 2, four: 2 },
};
const SCENES = ["crowd", "duel", "cover"] as const;
/** A part is clearly better when it wins at least this often, and its interval leaves out a half. */
const CLEARLY = 0.6;
const Z_95 = 1.96;

interface Rate {
  rate: number;
  samples: number;
  /** Wilson's 95% interval, which stays honest for few samples, and half its width. */
  low: number;
  high: number;
  margin: number;
}

function rateOf(scores: readonly number[]): Rate {
  const samples = scores.length;
  const rate = mean(scores);
  const pull = Z_95 ** 2 / samples;
  const middle = (rate + pull / 2) / (1 + pull);
  const margin = (Z_95 * Math.sqrt((rate * (1 - rate) + pull / 4) / samples)) / (1 + pull);
  const [low, high] = [Math.max(0, middle - margin), middle + margin];
  return { rate: figure(rate), samples, low: figure(low), high: figure(high), margin: figure(margin) };
}

function seedsFrom(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => FIRST_SEED + first + index);
}

function isClear({ rate, low }: Rate): boolean {
  return rate >= CLEARLY && low > 0.5;
}

/** Against the starting weapon. A quick run stops at the first scene that the part is clearly better in. */
async function tryPart(table: Table, part: PartId, quick: boolean): Promise<Record<string, Rate>> {
  const seeds = seedsFrom(0, SIZES[quick ? "quick" : "full"].partSeeds);
  const rates: Record<string, Rate> = {};
  for (const scene of SCENES) {
    rates[scene] = rateOf(await table.play({ scene, weapon: weaponOf([part]), rival: STARTING_WEAPON, seeds }));
    if (quick && isClear(rates[scene])) break;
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

/** Every build meets every other, half the time in the open and half in cover. Best first. */
async function roundRobin(table: Table, count: number, pairSeeds: number): Promise<[string, Rate][]> {
  const random = new Random(FIRST_SEED);
  const entrants = Array.from({ length: count }, () => ({ weapon: fullBuild(random), scores: [] as number[] }));
  const pairs = entrants.flatMap((one, index) => entrants.slice(index + 1).map((other) => ({ one, other })));
  const meetings = pairs.flatMap((pair) => (["duel", "cover"] as const).map((scene) => ({ ...pair, scene })));
  await Promise.all(
    meetings.map(async ({ one, other, scene }, index) => {
      const seeds = seedsFrom((index * pairSeeds) / 2, pairSeeds / 2);
      const scores = await table.play({ scene, weapon: one.weapon, rival: other.weapon, seeds });
      one.scores.push(...scores);
      other.scores.push(...scores.map((score) => 1 - score));
    }),
  );
  return entrants
    .map(({ weapon, scores }): [string, Rate] => [partsOf(weapon).join(" "), rateOf(scores)])
    .sort(([, a], [, b]) => b.rate - a.rate);
}

async function holdOut(table: Table, ships: number, matches: number, idle = false): Promise<number[]> {
  const trials = seedsFrom(0, matches).map((seed) => table.play({ scene: "holdout", ships, idle, seed }));
  return (await Promise.all(trials)).flat();
}

function summary(cleared: readonly number[]): Rate & { meanWavesCleared: number } {
  return { ...rateOf(cleared.map((waves) => Number(waves >= HOLDOUT.waves))), meanWavesCleared: figure(mean(cleared)) };
}

async function measure(table: Table, quick: boolean): Promise<object> {
  const sizes = SIZES[quick ? "quick" : "full"];
  console.error(`Playing ${sizes.solo + sizes.four} matches of Holdout…`);
  const [four, solo, ...idlers] = await Promise.all([
    holdOut(table, 4, sizes.four).then(summary),
    holdOut(table, 1, sizes.solo).then(summary),
    holdOut(table, 1, 2, true),
    holdOut(table, 4, 2, true),
  ]);
  console.error(`Trying ${OFFERABLE_PARTS.length} parts against the starting weapon…`);
  const parts = await Promise.all(
    OFFERABLE_PARTS.map(async (part) => [part, await tryPart(table, part, quick)] as const),
  );
  console.error(`Duelling ${sizes.builds} full builds…`);
  const builds = await roundRobin(table, sizes.builds, sizes.pairSeeds);
  return {
    ...(quick && { note: "A quick run plays too few matches of Holdout to say how often they are won." }),
    uselessParts: parts.filter(([, rates]) => !Object.values(rates).some(isClear)).length,
    bestBuildWinRate: builds[0]?.[1].rate,
    holdoutSoloWinRate: solo.rate,
    holdoutFourWinRate: four.rate,
    idleTeamLosesByWave: Math.max(...idlers.flat()) + 1,
    holdout: { solo, four, idleMatches: idlers.flat().length },
    parts: Object.fromEntries(parts),
    builds: Object.fromEntries(builds),
  };
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const table = new Table();
  try {
    return await measure(table, quick);
  } finally {
    await table.close();
  }
}
