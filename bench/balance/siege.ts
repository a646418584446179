import { TEAMS } from "../../shared/content/sides.ts";
import { medianOf, type Rate, rateOf } from "./rate.ts";
import { type SectionContext, seedsFrom } from "./section.ts";
import { playSiege, SIEGE_MAPS, type SiegeResult } from "./siege-match.ts";

/** Matches on each map: between equal teams, and against a team that only shoots. */
const SIZES = { full: { equal: 20, spending: 6 }, quick: { equal: 1, spending: 1 } };
const MODULE = import.meta.resolve("./siege-match.ts");

function summary(results: readonly SiegeResult[]): { minutes: ReturnType<typeof medianOf>; firstTeam: Rate } {
  return {
    minutes: medianOf(results.map(({ seconds }) => seconds / 60)),
    firstTeam: rateOf(results.map(({ winner }) => Number(winner === TEAMS[0]))),
  };
}

export async function measureSiege({ pool, quick, repeat, firstSeed }: SectionContext): Promise<object> {
  const sizes = SIZES[quick ? "quick" : "full"];
  console.error("Playing Siege…");
  const equal = SIEGE_MAPS.map(({ id }) =>
    Promise.all(seedsFrom(firstSeed, repeat * sizes.equal).map((seed) => pool.call(MODULE, playSiege, id, seed))),
  );
  const spending = SIEGE_MAPS.flatMap(({ id }) =>
    seedsFrom(firstSeed, repeat * sizes.spending).map(async (seed) => {
      const onlyShoots = TEAMS[seed % 2];
      return Number((await pool.call(MODULE, playSiege, id, seed, onlyShoots)).winner !== onlyShoots);
    }),
  );
  const byMap = await Promise.all(equal);
  const all = summary(byMap.flat());
  return {
    siegeMedianMinutes: all.minutes.median,
    siegeFirstTeamWinRate: all.firstTeam.rate,
    siege: {
      maps: Object.fromEntries(byMap.map((results, index) => [SIEGE_MAPS[index]?.id, summary(results)])),
      spendingTeam: rateOf(await Promise.all(spending)),
    },
  };
}
