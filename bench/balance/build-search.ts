// Finds the strongest builds. A model ranks every build, the best of those race, and hill-climbing goes on from the winner.
import type { PartId, Weapon } from "../../shared/content/parts.ts";
import { Random } from "../../shared/core/random.ts";
import { mean } from "../harness/statistics.ts";
import { allBuilds, nameOf, neighboursOf, partsIn, randomFullBuild } from "./builds.ts";
import { contests, rivalOf, SEED_CYCLE } from "./contest.ts";
import { type SectionContext, seedsFrom } from "./section.ts";
import { type ContestResult, fitStrength } from "./strength-model.ts";

const MODULE = import.meta.resolve("./contest.ts");
const SIZES = {
  full: { surveyed: 1500, entrants: 16, raceCycles: 2, climbs: 1 },
  quick: { surveyed: 200, entrants: 4, raceCycles: 1, climbs: 0 },
};
/** Each surveyed build plays this many seeds. */
const SURVEY_SEEDS = 3;
const FINALISTS = 2;

export function play(
  { pool }: SectionContext,
  weapon: Weapon,
  rival: Weapon | null,
  seeds: number[],
): Promise<number[]> {
  return pool.call(MODULE, contests, weapon, rival, seeds);
}

/** Plays random builds against each other. */
async function survey(context: SectionContext, builds: number): Promise<ContestResult[]> {
  const random = new Random(context.firstSeed);
  const played = Array.from({ length: builds }, async (_, index) => {
    const weapon = randomFullBuild(random);
    const seeds = seedsFrom(context.firstSeed + index * SURVEY_SEEDS, SURVEY_SEEDS);
    const scores = await play(context, weapon, null, seeds);
    return seeds.map((seed, at) => ({ weapon, rival: rivalOf(seed), score: scores[at] as number }));
  });
  return (await Promise.all(played)).flat();
}

/** Each emitter's strongest builds, best first. */
export async function searchBuilds(context: SectionContext): Promise<Map<PartId, Weapon[]>> {
  const { surveyed, entrants, raceCycles, climbs } = SIZES[context.quick ? "quick" : "full"];
  const strength = fitStrength(await survey(context, surveyed));
  const ranked = allBuilds().sort((a, b) => strength(b) - strength(a));
  // Every build plays the same seeds, so that luck in the draw of rivals cancels out.
  const firstRaceSeed = context.firstSeed + surveyed * SURVEY_SEEDS;
  const played = new Map<string, number[]>();

  async function meanOver(weapon: Weapon, count: number): Promise<number> {
    const known = played.get(nameOf(weapon)) ?? [];
    const seeds = seedsFrom(firstRaceSeed, count).slice(known.length);
    const scores = [...known, ...(await play(context, weapon, null, seeds))];
    played.set(nameOf(weapon), scores);
    return mean(scores.slice(0, count));
  }

  /** Successive halving: the better half goes on, to twice as many seeds. */
  async function race(field: readonly Weapon[], seeds = raceCycles * SEED_CYCLE): Promise<Weapon[]> {
    const scored = await Promise.all(field.map(async (weapon) => ({ weapon, score: await meanOver(weapon, seeds) })));
    const best = scored.sort((a, b) => b.score - a.score).map(({ weapon }) => weapon);
    return best.length <= FINALISTS ? best : race(best.slice(0, Math.ceil(best.length / 2)), 2 * seeds);
  }

  const searches = partsIn("emitter").map(async (emitter) => {
    let best = await race(ranked.filter((weapon) => weapon.emitter === emitter).slice(0, entrants));
    for (let climb = 0; climb < climbs; climb++) {
      const untried = neighboursOf(best[0] as Weapon).filter((weapon) => !played.has(nameOf(weapon)));
      if (untried.length > 0) best = await race([...best, ...untried].slice(0, entrants));
    }
    return [emitter, best] as const;
  });
  return new Map(await Promise.all(searches));
}
