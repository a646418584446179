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
import { type Rate, rateOf } from "./rate.ts";
import { crowd, type DuelScene, duel } from "./scenes.ts";
import { type SectionContext, seedsFrom } from "./section.ts";

/** `partSeeds` is for each part in each scene, and `pairSeeds` for each pair of builds. Each seed gives two duels. */
const SIZES = {
  full: { partSeeds: 150, builds: 26, pairSeeds: 8 },
  quick: { partSeeds: 32, builds: 9, pairSeeds: 6 },
};
const SCENES = ["crowd", "duel", "cover"] as const;
/** A part is clearly better when it wins at least this often, and its confidence interval is above 0.5. */
const CLEAR_WIN_RATE = 0.6;

function isClearlyBetter({ rate, low }: Rate): boolean {
  return rate >= CLEAR_WIN_RATE && low > 0.5;
}

/** Against the starting weapon. A quick run stops at the first scene that the part is clearly better in. */
async function measurePart({ pool, quick, firstSeed }: SectionContext, part: PartId): Promise<Record<string, Rate>> {
  const seeds = seedsFrom(firstSeed, SIZES[quick ? "quick" : "full"].partSeeds);
  const rates: Record<string, Rate> = {};
  for (const scene of SCENES) {
    rates[scene] = rateOf(await pool.call(import.meta.url, contest, scene, weaponOf([part]), STARTING_WEAPON, seeds));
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
async function roundRobin(
  { pool, firstSeed }: SectionContext,
  count: number,
  pairSeeds: number,
): Promise<[string, Rate][]> {
  const random = new Random(firstSeed);
  const entrants = Array.from({ length: count }, () => ({ weapon: fullBuild(random), scores: [] as number[] }));
  const pairs = entrants.flatMap((one, index) => entrants.slice(index + 1).map((other) => ({ one, other })));
  const matchups = pairs.flatMap((pair) => (["duel", "cover"] as const).map((scene) => ({ ...pair, scene })));
  await Promise.all(
    matchups.map(async ({ one, other, scene }, index) => {
      const seeds = seedsFrom(firstSeed + (index * pairSeeds) / 2, pairSeeds / 2);
      const scores = await pool.call(import.meta.url, contest, scene, one.weapon, other.weapon, seeds);
      one.scores.push(...scores);
      other.scores.push(...scores.map((score) => 1 - score));
    }),
  );
  return entrants
    .map(({ weapon, scores }): [string, Rate] => [partsOf(weapon).join(" "), rateOf(scores)])
    .sort(([, a], [, b]) => b.rate - a.rate);
}

/** A weapon's score from 0 to 1 in each contest with the rival. Each duel is repeated with the sides swapped. */
export function contest(scene: DuelScene | "crowd", weapon: Weapon, rival: Weapon, seeds: number[]): number[] {
  if (scene === "crowd") return seeds.map((seed) => (1 + Math.sign(crowd(weapon, seed) - crowd(rival, seed))) / 2);
  return seeds.flatMap((seed) => [duel(scene, [weapon, rival], seed), 1 - duel(scene, [rival, weapon], seed)]);
}

export async function measureWeapons(context: SectionContext): Promise<object> {
  const sizes = SIZES[context.quick ? "quick" : "full"];
  console.error(`Trying ${OFFERABLE_PARTS.length} parts against the starting weapon…`);
  const parts = await Promise.all(
    OFFERABLE_PARTS.map(async (part) => [part, await measurePart(context, part)] as const),
  );
  console.error(`Duelling ${sizes.builds} full builds…`);
  const builds = await roundRobin(context, sizes.builds, sizes.pairSeeds);
  return {
    uselessParts: parts.filter(([, rates]) => !Object.values(rates).some(isClearlyBetter)).length,
    bestBuildWinRate: builds[0]?.[1].rate,
    parts: Object.fromEntries(parts),
    builds: Object.fromEntries(builds),
  };
}
