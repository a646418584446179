import { TICK_MS } from "../shared/core/time.ts";
import { bites } from "./fairness/bites.ts";
import { duel } from "./fairness/duel.ts";
import { POOR } from "./fairness/poor-link.ts";
import { prediction, type Sample } from "./fairness/prediction.ts";
import { rays } from "./fairness/rays.ts";
import { type Run, runTrials } from "./fairness/run-trials.ts";
import type { Call, CaseName, Trial } from "./fairness/trial.ts";
import { percentile, roundSignificant } from "./harness/statistics.ts";

const CASES: CaseName[] = ["myProjectiles", "myRays", "projectilesAtMe", "bites"];
/** A stall catches the inputs that were already on their way, and its news takes a round trip to settle. */
const STALL_SHADOW = { beforeMs: POOR.roundTripMs, afterMs: POOR.stallMs + 2 * POOR.roundTripMs };

function inStall({ stalls }: Run, atMs: number): boolean {
  return stalls.some((began) => atMs > began - STALL_SHADOW.beforeMs && atMs < began + STALL_SHADOW.afterMs);
}

function counts({ fromMs, toMs }: Run, atMs: number): boolean {
  return atMs >= fromMs && atMs <= toMs;
}

interface Tally {
  calls: number;
  serverHits: number;
  agreement: number | null;
}

function tally(calls: readonly Call[]): Tally {
  const agreed = calls.filter(({ sawHit, serverHit }) => sawHit === serverHit).length;
  const serverHits = calls.filter(({ serverHit }) => serverHit).length;
  return {
    calls: calls.length,
    serverHits,
    agreement: calls.length > 0 ? roundSignificant(agreed / calls.length) : null,
  };
}

function judge(trials: readonly Trial[], run: Run): Record<string, Tally & { duringStalls: Tally; tooLate?: Tally }> {
  const all = trials.flatMap((trial) => trial.calls()).filter(({ atMs }) => atMs.every((ms) => counts(run, ms)));
  const stalled = ({ atMs }: Call): boolean => atMs.some((ms) => inStall(run, ms));
  const entries = CASES.map((name) => {
    const calls = all.filter((call) => call.case === name);
    const steady = calls.filter((call) => !stalled(call));
    const late = name === "projectilesAtMe" ? { tooLate: tally(steady.filter(({ tooLate }) => tooLate)) } : {};
    return [
      name,
      { ...tally(steady.filter(({ tooLate }) => !tooLate)), duringStalls: tally(calls.filter(stalled)), ...late },
    ];
  });
  return Object.fromEntries(entries);
}

function steadyValues(samples: readonly Sample[], run: Run): number[] {
  return samples.filter(({ atMs }) => counts(run, atMs) && !inStall(run, atMs)).map(({ value }) => value);
}

/** The longest that the delay took, after any stall, to come back within a tick of what it was before. */
function recoveryMs(delays: readonly Sample[], run: Run): number {
  const times = run.stalls
    .filter((began) => counts(run, began))
    .map((began) => {
      const before = delays.findLast(({ atMs }) => atMs < began)?.value ?? 0;
      const ended = began + POOR.stallMs;
      const back = delays.find(({ atMs, value }) => atMs >= ended && value <= before + TICK_MS);
      return (back?.atMs ?? Number.POSITIVE_INFINITY) - ended;
    });
  return Math.max(...times);
}

function trialsFor(compensated: boolean): Trial[] {
  const several = (count: number, trial: (seed: number) => Trial): Trial[] =>
    Array.from({ length: count }, (_, index) => trial(index + 1));
  return [...several(4, (seed) => duel(seed, compensated)), ...several(2, rays), ...several(28, bites)];
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const seconds = quick ? 11 : 120;
  const own = prediction(1);
  const [fair, plain] = [trialsFor(true), trialsFor(false)];
  const fairRun = await runTrials([...fair, own], seconds, true);
  const plainRun = await runTrials(plain, seconds, false);
  const [cases, uncompensatedCases] = [judge(fair, fairRun), judge(plain, plainRun)];
  const worst = (judged: typeof cases): number =>
    Math.min(...Object.values(judged).map(({ agreement }) => agreement ?? 0));
  return {
    agreement: worst(cases),
    uncompensated: worst(uncompensatedCases),
    correctionP99Px: roundSignificant(percentile(steadyValues(own.corrections, fairRun), 0.99)),
    steeringShotP95Px: roundSignificant(percentile(steadyValues(own.strays(), fairRun), 0.95)),
    delayMs: roundSignificant(percentile(steadyValues(own.delays, fairRun), 0.5)),
    worstRecoveryMs: roundSignificant(recoveryMs(own.delays, fairRun)),
    connection: POOR,
    seconds,
    cases,
    uncompensatedCases,
  };
}
