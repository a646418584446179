import { DIFFICULTIES, type Difficulty } from "../../shared/content/bots.ts";
import { HOLDOUT } from "../../shared/content/modes/holdout.ts";
import { mean, roundSignificant } from "../harness/statistics.ts";
import { HOLDOUT_MAPS, wavesCleared } from "./holdout-match.ts";
import { type Rate, rateOf } from "./rate.ts";
import { type SectionContext, seedsFrom } from "./section.ts";

const MODULE = import.meta.resolve("./holdout-match.ts");
const MAP_IDS = HOLDOUT_MAPS.map(({ id }) => id);
/** Matches on each map, by the size of the team. A team of eight takes six times as long as one ship. */
const MATCHES: Record<"full" | "quick", Record<Difficulty, Record<number, number>>> = {
  full: { easy: { 1: 6, 4: 2 }, normal: { 1: 16, 4: 8, 8: 6 }, hard: { 1: 10, 4: 3 } },
  quick: { easy: {}, normal: { 1: 1, 4: 1 }, hard: {} },
};

interface Series {
  difficulty: Difficulty;
  map: string;
  ships: number;
  cleared: number[];
}

function summary(series: readonly Series[]): Rate & { meanWavesCleared: number } {
  const cleared = series.flatMap((each) => each.cleared);
  return {
    ...rateOf(cleared.map((waves) => Number(waves >= HOLDOUT.waves))),
    meanWavesCleared: roundSignificant(mean(cleared)),
  };
}

export async function measureHoldout({ pool, quick, repeat, firstSeed }: SectionContext): Promise<object> {
  console.error("Playing Holdout…");
  const playSeries = async (difficulty: Difficulty, map: string, ships: number, matches: number): Promise<Series> => {
    const played = seedsFrom(firstSeed, matches * repeat).map((seed) =>
      pool.call(MODULE, wavesCleared, { map, difficulty, ships, seed }),
    );
    return { difficulty, map, ships, cleared: await Promise.all(played) };
  };
  const series = await Promise.all(
    DIFFICULTIES.flatMap((difficulty) =>
      Object.entries(MATCHES[quick ? "quick" : "full"][difficulty]).flatMap(([ships, matches]) =>
        MAP_IDS.map((map) => playSeries(difficulty, map, Number(ships), matches)),
      ),
    ),
  );
  const idleTeams = await Promise.all(
    MAP_IDS.flatMap((map) =>
      [1, 4].map((ships) =>
        pool.call(MODULE, wavesCleared, { map, difficulty: "normal", ships, seed: firstSeed, idle: true }),
      ),
    ),
  );
  const normal = series.filter(({ difficulty }) => difficulty === "normal");
  const [solo, four] = [1, 4].map((size) => summary(normal.filter(({ ships }) => ships === size)));
  const byDifficulty = DIFFICULTIES.map(
    (name) => [name, series.filter(({ difficulty }) => difficulty === name)] as const,
  );
  return {
    ...(quick && { note: "A quick run plays too few matches of Holdout to say how often they are won." }),
    holdoutSoloWinRate: solo?.rate,
    holdoutFourWinRate: four?.rate,
    idleTeamLosesByWave: Math.max(...idleTeams) + 1,
    holdout: {
      solo,
      four,
      idleMatches: idleTeams.length,
      difficulties: Object.fromEntries(
        byDifficulty.filter(([, each]) => each.length > 0).map(([name, each]) => [name, summary(each)]),
      ),
      series: Object.fromEntries(
        series.map((each) => [`${each.difficulty} ${each.map} ${each.ships}`, summary([each])]),
      ),
    },
  };
}
