import { expect, test, vi } from "vitest";
import { ScreenWakeLock } from "./wake-lock.ts";

test("one lock is held while it is wanted, and one that is granted too late is released", async () => {
  const locks = [];
  const wakeLock = new ScreenWakeLock({ request: async () => locks[locks.push({ release: vi.fn() }) - 1] });
  for (const wanted of [true, true, false, true, true]) wakeLock.set(wanted);
  await expect.poll(() => locks.map(({ release }) => release.mock.calls.length)).toEqual([1, 0]);
});

test("a refused lock is not asked for again in every frame", async () => {
  const request = vi.fn(() => Promise.reject(new Error("Not allowed.")));
  const wakeLock = new ScreenWakeLock({ request });
  wakeLock.set(true);
  await new Promise(setImmediate);
  wakeLock.set(true);
  expect(request).toHaveBeenCalledOnce();
});
