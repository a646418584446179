// Turns an experiment's calls and samples into figures. Only what happened during a stall is counted apart.
import { TICK_MS } from "../../shared/core/time.ts";
import { percentile, roundSignificant } from "../harness/statistics.ts";
import { STALL } from "./network-profile.ts";
import type { Result } from "./run-trials.ts";
import type { Call, CaseName, Sample } from "./trial.ts";

/** With less warning than this, a shot can't be dodged by sight. */
const SURPRISE_MS = 100;

const SMOOTHING_MS = 300;

type Period = Pick<Result, "fromMs" | "toMs" | "stalls" | "roundTripMs">;

interface Tally {
  calls: number;
  serverHits: number;
  agreement: number | null;
}

export interface CaseTally extends Tally {
  duringStalls: Tally;
  /** The surprises among the calls above. */
  tooLate?: Tally;
}

/** A stall delays the inputs that were already on their way. Its effects last two round trips, or until they are smoothed. */
function inStall({ stalls, roundTripMs }: Period, atMs: number): boolean {
  const lastsMs = STALL.stallMs + Math.max(2 * roundTripMs, SMOOTHING_MS);
  return stalls.some((began) => atMs > began - roundTripMs && atMs < began + lastsMs);
}

function inPeriod({ fromMs, toMs }: Period, atMs: number): boolean {
  return atMs >= fromMs && atMs <= toMs;
}

function isSurprise({ visibleMs = 0 }: Call): boolean {
  return visibleMs < SURPRISE_MS;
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

function splitByStall(calls: readonly Call[], name: CaseName, period: Period): { steady: Call[]; stalled: Call[] } {
  const counted = calls.filter((call) => call.case === name && call.atMs.every((ms) => inPeriod(period, ms)));
  const stalled = counted.filter(({ atMs }) => atMs.some((ms) => inStall(period, ms)));
  return { stalled, steady: counted.filter((call) => !stalled.includes(call)) };
}

export function tallyCase(calls: readonly Call[], name: CaseName, period: Period): CaseTally {
  const { steady, stalled } = splitByStall(calls, name, period);
  const tooLate = name === "projectilesAtMe" ? { tooLate: tally(steady.filter(isSurprise)) } : {};
  return { ...tally(steady), duringStalls: tally(stalled), ...tooLate };
}

export interface Timing {
  warningMs: number;
  surpriseShare: number;
  /** The median time that the shooter sees the same shots take. */
  ownFlightMs: number;
}

export function timingOf(calls: readonly Call[], period: Period): Timing {
  const medianMs = (steady: readonly Call[]): number =>
    Math.round(
      percentile(
        steady.map(({ visibleMs = 0 }) => visibleMs),
        0.5,
      ),
    );
  const { steady } = splitByStall(calls, "projectilesAtMe", period);
  return {
    warningMs: medianMs(steady),
    surpriseShare: roundSignificant(steady.filter(isSurprise).length / steady.length),
    ownFlightMs: medianMs(splitByStall(calls, "myProjectiles", period).steady),
  };
}

export function steadyPercentile(samples: readonly Sample[], share: number, period: Period): number {
  const steady = samples.filter(({ atMs }) => inPeriod(period, atMs) && !inStall(period, atMs));
  return roundSignificant(
    percentile(
      steady.map(({ value }) => value),
      share,
    ),
  );
}

/** The longest that any client's delay took, after any stall, to come back within a tick of what it was before. */
export function worstRecoveryMs({ delays, stalls }: Result): number {
  const times = delays.flatMap((samples) =>
    stalls.map((began) => {
      const before = samples.findLast(({ atMs }) => atMs < began)?.value ?? 0;
      const ended = began + STALL.stallMs;
      const back = samples.find(({ atMs, value }) => atMs >= ended && value <= before + TICK_MS);
      return (back?.atMs ?? Number.POSITIVE_INFINITY) - ended;
    }),
  );
  return roundSignificant(Math.max(...times));
}
