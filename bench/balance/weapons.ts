import { type PartId, STARTING_WEAPON, type Weapon } from "../../shared/content/parts.ts";
import { OFFERABLE_PARTS } from "../../shared/sim/ships/part-offers.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { roundSignificant } from "../harness/statistics.ts";
import { play, searchBuilds } from "./build-search.ts";
import { nameOf } from "./builds.ts";
import { conditionsOf, SCENES, SEED_CYCLE } from "./contest.ts";
import { PILOT_NAMES, type PilotName } from "./pilots.ts";
import { type Rate, rateOf } from "./rate.ts";
import { type SectionContext, seedsFrom } from "./section.ts";

/** In cycles of seeds: for each part, each finalist, and each pair of emitters. */
const SIZES = { full: { part: 17, finalist: 30, pair: 16 }, quick: { part: 4, finalist: 3, pair: 2 } };
/** Added to the first seed, so that nothing is scored on a seed that the search has used. */
const FRESH_SEEDS = 1_000_000;

interface Score extends Rate {
  scenes: Record<string, Rate>;
  pilots: Record<string, Rate>;
}

function freshSeeds({ firstSeed, quick, repeat }: SectionContext, size: keyof typeof SIZES.full): number[] {
  return seedsFrom(firstSeed + FRESH_SEEDS, repeat * SIZES[quick ? "quick" : "full"][size] * SEED_CYCLE);
}

async function scoreOf(context: SectionContext, weapon: Weapon, rival: Weapon | null, seeds: number[]): Promise<Score> {
  const scores = await play(context, weapon, rival, seeds);
  const by = (condition: "scene" | "pilot", values: readonly string[]): Record<string, Rate> =>
    Object.fromEntries(
      values.map((value) => [
        value,
        rateOf(scores.filter((_, at) => conditionsOf(seeds[at] as number)[condition] === value)),
      ]),
    );
  return { ...rateOf(scores), scenes: by("scene", SCENES), pilots: by("pilot", PILOT_NAMES) };
}

async function measureParts(context: SectionContext): Promise<object> {
  const seeds = freshSeeds(context, "part");
  const scores = await Promise.all(
    OFFERABLE_PARTS.map((part) => scoreOf(context, weaponOf([part]), STARTING_WEAPON, seeds)),
  );
  return {
    // A part helps if, in some scene, its whole interval is above a half.
    uselessParts: scores.filter(({ scenes }) => Object.values(scenes).every(({ low }) => low <= 0.5)).length,
    bestPartWinRate: Math.max(...scores.map(({ rate }) => rate)),
    parts: Object.fromEntries(
      OFFERABLE_PARTS.map((part, index) => [part, { ...scores[index], ...scores[index]?.scenes }]),
    ),
  };
}

/** Each emitter's best build against the others' best. */
async function measureEmitters(context: SectionContext, best: readonly Weapon[]): Promise<[PartId, Rate][]> {
  const entrants = best.map((weapon) => ({ weapon, scores: [] as number[] }));
  const pairs = entrants.flatMap((one, index) => entrants.slice(index + 1).map((other) => ({ one, other })));
  await Promise.all(
    pairs.map(async ({ one, other }) => {
      const scores = await play(context, one.weapon, other.weapon, freshSeeds(context, "pair"));
      one.scores.push(...scores);
      other.scores.push(...scores.map((score) => 1 - score));
    }),
  );
  return entrants.map(({ weapon, scores }) => [weapon.emitter, rateOf(scores)]);
}

/** The share of the pairs of builds that novices and experts put in opposite orders: 0.5 would be chance. */
function shareReordered(scores: readonly Score[]): number {
  const lead = (a: Score, b: Score, pilot: PilotName): number =>
    (a.pilots[pilot]?.rate ?? 0) - (b.pilots[pilot]?.rate ?? 0);
  const pairs = scores.flatMap((a, index) =>
    scores.slice(index + 1).map((b) => lead(a, b, "novice") * lead(a, b, "expert")),
  );
  return roundSignificant(pairs.filter((product) => product < 0).length / pairs.length);
}

async function measureBuilds(context: SectionContext): Promise<object> {
  const found = [...(await searchBuilds(context)).values()].flat();
  const finalists = await Promise.all(
    found.map(async (weapon) => ({
      weapon,
      score: await scoreOf(context, weapon, null, freshSeeds(context, "finalist")),
    })),
  );
  finalists.sort((a, b) => b.score.rate - a.score.rate);
  const best = finalists
    .map(({ weapon }) => weapon)
    .filter((weapon, index, all) => all.findIndex(({ emitter }) => emitter === weapon.emitter) === index);
  const emitters = await measureEmitters(context, best);
  return {
    bestBuildWinRate: finalists[0]?.score.rate,
    emitterWinRates: Object.fromEntries(emitters.map(([emitter, { rate }]) => [emitter, rate])),
    reorderedBySkill: shareReordered(finalists.map(({ score }) => score)),
    emitters: Object.fromEntries(emitters),
    builds: Object.fromEntries(finalists.map(({ weapon, score }) => [nameOf(weapon), score])),
  };
}

export async function measureWeapons(context: SectionContext): Promise<object> {
  console.error(`Searching for the strongest builds, and trying ${OFFERABLE_PARTS.length} parts…`);
  return Object.assign({}, ...(await Promise.all([measureBuilds(context), measureParts(context)])));
}
