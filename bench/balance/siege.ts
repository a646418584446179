import { TEAMS } from "../../shared/content/sides.ts";
import { medianOf, rateOf } from "./rate.ts";
import { type SectionContext, seedsFrom } from "./section.ts";
import { playSiege, SIEGE_MAPS } from "./siege-match.ts";

/** Matches on each map: between equal teams, and against a team that only shoots. */
const SIZES = { full: { equal: 40, spending: 10 }, quick: { equal: 1, spending: 1 } };
const MODULE = import.meta.resolve("./siege-match.ts");

export async function measureSiege({ pool, quick, firstSeed }: SectionContext): Promise<object> {
  const sizes = SIZES[quick ? "quick" : "full"];
  console.error(`Playing ${SIEGE_MAPS.length * (sizes.equal + sizes.spending)} matches of Siege…`);
  const equal = SIEGE_MAPS.map(async ({ id }) => {
    const results = await Promise.all(
      seedsFrom(firstSeed, sizes.equal).map((seed) => pool.call(MODULE, playSiege, id, seed)),
    );
    const firstTeam = rateOf(results.map(({ winner }) => Number(winner === TEAMS[0])));
    return [id, { minutes: medianOf(results.map(({ seconds }) => seconds / 60)), firstTeam }] as const;
  });
  const spending = SIEGE_MAPS.flatMap(({ id }) =>
    seedsFrom(firstSeed + sizes.equal, sizes.spending).map(async (seed) => {
      const onlyShoots = TEAMS[seed % 2];
      return Number((await pool.call(MODULE, playSiege, id, seed, onlyShoots)).winner !== onlyShoots);
    }),
  );
  return {
    siege: { maps: Object.fromEntries(await Promise.all(equal)), spendingTeam: rateOf(await Promise.all(spending)) },
  };
}
