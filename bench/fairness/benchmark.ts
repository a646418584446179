// Compares what each screen showed with what the server decided. docs/performance.md describes the scenes.
import { bites } from "./bites.ts";
import { cover } from "./cover.ts";
import { type DuelOptions, duel } from "./duel.ts";
import { type NetworkProfile, STALL } from "./network-profile.ts";
import { prediction } from "./prediction.ts";
import { rays } from "./rays.ts";
import { type Experiment, type Result, runExperiments } from "./run-trials.ts";
import { type CaseTally, steadyPercentile, tallyCase, timingOf, worstRecoveryMs } from "./tally.ts";
import type { Call, CaseName, Trial } from "./trial.ts";

const GOOD: NetworkProfile = { roundTripMs: 30, jitterMs: 2 };
const FAIR: NetworkProfile = { roundTripMs: 60, jitterMs: 5 };
const POOR: NetworkProfile = { roundTripMs: 150, jitterMs: 30 };
const BAD: NetworkProfile = { roundTripMs: 250, jitterMs: 30 };

/** Enough for 500 close calls in each case at every ping. A room has about one bite to judge in four seconds. */
const FULL = { seconds: 80, duels: 3, rays: 2, biteSeconds: 170, bites: 15 };
const QUICK = { seconds: 11, duels: 3, rays: 2, bites: 8 };
const OTHER_CASES = { seconds: 50, duels: 3 };
type Size = typeof QUICK;

type Cases = Record<CaseName, CaseTally>;
type Results = Map<Experiment, Result>;

function experiment<T extends Trial>(
  count: number,
  trial: (seed: number) => T,
  profiles: Experiment["profiles"],
  more: Partial<Experiment<T>> = {},
): Experiment<T> {
  const trials = Array.from({ length: count }, (_, index) => trial(index + 1));
  return { trials, profiles, stalls: true, compensated: true, ...more };
}

function callsOf({ trials }: Experiment): Call[] {
  return trials.flatMap((trial) => trial.calls());
}

/** The four cases on one connection. */
function pingRow(profile: NetworkProfile, size: Size, compensated = true) {
  const more = { compensated };
  const duels = experiment(size.duels, (seed) => duel(seed, more), [profile], more);
  const beams = experiment(size.rays, rays, [profile], more);
  const bats = experiment(size.bites, bites, [profile], more);
  const own = experiment(1, prediction, [profile], more);
  const report = (results: Results) => {
    const resultOf = (of: Experiment): Result => results.get(of) as Result;
    const caseOf = (of: Experiment, name: CaseName): CaseTally => tallyCase(callsOf(of), name, resultOf(of));
    const cases: Cases = {
      myProjectiles: caseOf(duels, "myProjectiles"),
      myRays: caseOf(beams, "myRays"),
      projectilesAtMe: caseOf(duels, "projectilesAtMe"),
      bites: caseOf(bats, "bites"),
    };
    return {
      agreement: Math.min(...Object.values(cases).map(({ agreement }) => agreement ?? 0)),
      delayMs: steadyPercentile(resultOf(duels).delays.flat(), 0.5, resultOf(duels)),
      ...timingOf(callsOf(duels), resultOf(duels)),
      correctionP99Px: steadyPercentile(resultOf(own).corrections.flat(), 0.99, resultOf(own)),
      steeringShotP95Px: steadyPercentile(
        own.trials.flatMap((trial) => trial.pathErrors()),
        0.95,
        resultOf(own),
      ),
      worstRecoveryMs: worstRecoveryMs(resultOf(own)),
      connection: { ...profile, ...STALL },
      cases,
    };
  };
  return { shots: [duels, beams, own], bats, report };
}

/** With `seat`, only what that player's screen showed. */
function duelReport(duels: Experiment, results: Results, seat?: number): object {
  const result = results.get(duels) as Result;
  const calls = callsOf(duels).filter((call) => seat === undefined || call.seat === seat);
  return {
    myProjectiles: tallyCase(calls, "myProjectiles", result),
    projectilesAtMe: tallyCase(calls, "projectilesAtMe", result),
    ...timingOf(calls, result),
    correctionP99Px: steadyPercentile(result.corrections.flat(), 0.99, result),
  };
}

/** The cases that are reported with no target. */
function otherCases(): { batches: Experiment[][]; report(results: Results): object } {
  const duels = (options: DuelOptions, profiles: Experiment["profiles"] = [POOR], stalls = true): Experiment =>
    experiment(OTHER_CASES.duels, (seed) => duel(seed, options), profiles, { stalls });
  const plain = {
    at300Px: duels({ range: 300 }),
    packetLoss: duels({}, [{ ...POOR, loss: 0.01 }], false),
    homing: duels({ parts: ["homing"] }),
    shards: duels({ range: 400, parts: ["split"], judged: "shards" }),
    explosions: duels({ range: 400, parts: ["explosion"], judged: "explosions" }),
  };
  const unequal = experiment(2 * OTHER_CASES.duels, duel, [GOOD, BAD]);
  const covers = [GOOD, POOR, BAD].flatMap((profile) =>
    [false, true].map((boosts) => ({
      name: `${boosts ? "boosting" : "flying"}At${profile.roundTripMs}Ms`,
      run: experiment(boosts ? OTHER_CASES.duels : 1, (seed) => cover(seed, boosts), [profile], { stalls: false }),
    })),
  );
  return {
    batches: [
      [plain.at300Px, plain.packetLoss, unequal],
      [plain.homing, plain.shards, plain.explosions],
      covers.map(({ run }) => run),
    ],
    report: (results) => ({
      ...Object.fromEntries(Object.entries(plain).map(([name, run]) => [name, duelReport(run, results)])),
      at30Against250: duelReport(unequal, results, 0),
      at250Against30: duelReport(unequal, results, 1),
      rayBehindCoverPx: Object.fromEntries(
        covers.map(({ name, run }) => [
          name,
          steadyPercentile(
            run.trials.flatMap(({ depths }) => depths),
            1,
            results.get(run) as Result,
          ),
        ]),
      ),
    }),
  };
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const size = quick ? QUICK : FULL;
  const results: Results = new Map();
  // Clients, proxy and server share one thread, whose load would count as jitter. So few rooms run at once.
  const play = async (experiments: Experiment[], seconds: number): Promise<void> => {
    for (const [each, result] of await runExperiments(experiments, seconds)) results.set(each, result);
  };

  const headline = pingRow(POOR, size);
  const uncompensated = pingRow(POOR, { ...size, bites: QUICK.bites }, false);
  const rows = quick ? [headline] : [pingRow(GOOD, size), pingRow(FAIR, size), headline, pingRow(BAD, size)];
  for (const { shots, bats } of rows) {
    await play(quick ? [...shots, bats] : shots, size.seconds);
    if (!quick) await play([bats], FULL.biteSeconds);
  }
  await play([...uncompensated.shots, uncompensated.bats], size.seconds);
  const { agreement, cases } = uncompensated.report(results);
  const figures = {
    ...headline.report(results),
    seconds: size.seconds,
    uncompensated: agreement,
    uncompensatedCases: cases,
  };
  if (quick) return figures;

  const others = otherCases();
  for (const experiments of others.batches) await play(experiments, OTHER_CASES.seconds);
  const byPing = rows.map(({ report }) => report(results)).map((row) => [row.connection.roundTripMs, row]);
  return { ...figures, byPing: Object.fromEntries(byPing), otherCases: others.report(results) };
}
