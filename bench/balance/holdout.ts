import { loadMaps } from "../../server/maps/library.ts";
import { HOLDOUT } from "../../shared/content/modes/holdout.ts";
import { isStatusOf } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { HOLDOUT_MODE } from "../../shared/modes/holdout/definition.ts";
import { mean, roundSignificant } from "../harness/statistics.ts";
import { type Rate, rateOf } from "./rate.ts";
import { type SectionContext, seedsFrom } from "./section.ts";

const SIZES = { full: { solo: 40, four: 24 }, quick: { solo: 2, four: 2 } };
const HOLDOUT_MAPS = loadMaps().maps.filter(({ modes }) => modes.includes("holdout"));

/** The waves cleared on normal difficulty by a team of bots or, if `idle`, by ships that send no input. */
export function wavesCleared(ships: number, idle: boolean, seed: number): number {
  const map = HOLDOUT_MAPS[seed % HOLDOUT_MAPS.length];
  if (!map) throw new Error("No shipped map is for Holdout.");
  const fillTo = idle ? 0 : ships;
  const match = createMatch({
    map,
    seed,
    settings: { mode: "holdout", map: map.id, teams: false, fillTo, difficulty: "normal", lethalBats: false },
  });
  for (let count = fillTo; count < ships; count++) match.join({ name: "Idler" });
  const noInputs = new Map();
  for (;;) {
    match.advance(noInputs);
    const { status } = match.world.mode;
    if (isStatusOf(HOLDOUT_MODE, status) && status.over) return status.phase === "won" ? status.wave : status.wave - 1;
  }
}

function summary(cleared: readonly number[]): Rate & { meanWavesCleared: number } {
  return {
    ...rateOf(cleared.map((waves) => Number(waves >= HOLDOUT.waves))),
    meanWavesCleared: roundSignificant(mean(cleared)),
  };
}

export async function measureHoldout({ pool, quick, firstSeed }: SectionContext): Promise<object> {
  const sizes = SIZES[quick ? "quick" : "full"];
  const play = (ships: number, matches: number, idle = false): Promise<number[]> =>
    Promise.all(
      seedsFrom(firstSeed, matches).map((seed) => pool.call(import.meta.url, wavesCleared, ships, idle, seed)),
    );
  console.error(`Playing ${sizes.solo + sizes.four} matches of Holdout…`);
  const [four, solo, ...idleTeams] = await Promise.all([
    play(4, sizes.four).then(summary),
    play(1, sizes.solo).then(summary),
    play(1, 2, true),
    play(4, 2, true),
  ]);
  return {
    ...(quick && { note: "A quick run plays too few matches of Holdout to say how often they are won." }),
    holdoutSoloWinRate: solo.rate,
    holdoutFourWinRate: four.rate,
    idleTeamLosesByWave: Math.max(...idleTeams.flat()) + 1,
    holdout: { solo, four, idleMatches: idleTeams.flat().length },
  };
}
