import { expect, test } from "vitest";
import { modeUi } from "../registry.ts";

const { outcome } = modeUi("holdout");

test("losing the core in endless play is not shown as a defeat", () => {
  const status = { mode: "holdout", over: true, phase: "lost", wave: 18, lastWave: 15, endless: true };
  expect(outcome(status, [], 1)).toMatchObject({
    tone: "even",
    detail: "mode.holdout.fell-endless",
    values: { wave: 18, past: 3 },
  });
});
