import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { TICK_MS } from "../../shared/core/time.ts";
import { TickScheduler } from "./tick-scheduler.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("one timer runs each room's ticks within 2 ms of their deadlines, with no drift", () => {
  const scheduler = new TickScheduler();
  const lateness = [[], []];
  for (const room of lateness) {
    scheduler.subscribe((dueMs) => room.push(performance.now() - dueMs));
    vi.advanceTimersByTime(5);
  }
  expect(vi.getTimerCount()).toBe(1);
  vi.advanceTimersByTime(10_000);
  expect(lateness.map((room) => room.length)).toEqual([600, 600]);
  expect(lateness.flat().filter((ms) => ms < 0 || ms > 2)).toEqual([]);
});

test("after the process is held up, a room makes up a few ticks and drops the rest", () => {
  const tick = vi.fn();
  new TickScheduler().subscribe(tick);
  const now = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 1000 * TICK_MS);
  vi.advanceTimersByTime(20);
  now.mockRestore();
  expect(tick.mock.calls.length).toBeGreaterThanOrEqual(5);
  expect(tick.mock.calls.length).toBeLessThanOrEqual(6);
});

test("the timer stops with the last room", () => {
  const tick = vi.fn();
  const stop = new TickScheduler().subscribe(tick);
  vi.advanceTimersByTime(40);
  stop();
  vi.advanceTimersByTime(40);
  expect([tick.mock.calls.length, vi.getTimerCount()]).toEqual([2, 0]);
});
