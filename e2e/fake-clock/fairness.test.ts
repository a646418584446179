import { expect, test } from "vitest";
import { duel } from "../../bench/fairness/duel.ts";
import { tallyCase, timingOf } from "../../bench/fairness/tally.ts";
import { percentile } from "../../bench/harness/statistics.ts";
import { runTrial } from "./run-trial.ts";

// A short run of the benchmark's duel. It has too few calls to hold agreement to the benchmark's own targets.
test.each([
  { roundTripMs: 30, jitterMs: 2, delayMs: 60, warningMs: 450, atMe: 0.96 },
  { roundTripMs: 150, jitterMs: 30, delayMs: 230, warningMs: 300, atMe: 0.96 },
  { roundTripMs: 250, jitterMs: 30, delayMs: 340, warningMs: 150, atMe: 0.85 },
])("at $roundTripMs ms, a shot is seen $warningMs ms before it arrives, and hits what it is seen to hit", (row) => {
  const trial = duel(1);
  const { delays, period } = runTrial(trial, row, 32);
  const calls = trial.calls();
  const [mine, atMe] = ["myProjectiles", "projectilesAtMe"].map((name) => tallyCase(calls, name, period));
  expect(percentile(delays, 0.5)).toBeLessThanOrEqual(row.delayMs);
  expect(timingOf(calls, period).warningMs).toBeGreaterThanOrEqual(row.warningMs);
  expect(Math.min(mine.calls, atMe.calls)).toBeGreaterThan(100);
  expect(mine.agreement).toBeGreaterThanOrEqual(0.96);
  expect(atMe.agreement).toBeGreaterThanOrEqual(row.atMe);
});
