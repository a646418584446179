import { expect, test } from "vitest";
import { LoadMonitor } from "./load-monitor.ts";

test("sustained load exceeds the limit, and one slow second does not", () => {
  const loadMonitor = new LoadMonitor();
  for (const load of [0.2, 0.2, 1, 0.2, 0.2]) loadMonitor.record(load);
  expect(loadMonitor.exceeds(75)).toBe(false);
  for (const load of [0.8, 0.8, 0.8]) loadMonitor.record(load);
  expect(loadMonitor.exceeds(75)).toBe(true);
  expect(loadMonitor.exceeds(100)).toBe(false);
});

test("new matches add estimated load until the samples include them", () => {
  const loadMonitor = new LoadMonitor();
  for (let count = 0; count < 60; count++) loadMonitor.recordMatchStart();
  expect(loadMonitor.exceeds(75)).toBe(true);
  expect(loadMonitor.exceeds(100)).toBe(false);
  for (const load of [0.5, 0.5, 0.5, 0.5]) loadMonitor.record(load);
  expect(loadMonitor.exceeds(75)).toBe(false);
});
