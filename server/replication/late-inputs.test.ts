import { expect, test } from "vitest";
import { idle } from "../../shared/sim/world/input.ts";
import { InputJitterBuffer } from "./input-jitter-buffer.ts";

test.each(["fire", "boost"])("a tap of %s that arrives after its tick happens once, at the next tick", (button) => {
  const buffer = new InputJitterBuffer();
  const released = { ...idle(), delay: 0 };
  buffer.add({ firstTick: 5, inputs: [{ ...released, [button]: true }, released] }, 10, 1);
  expect([10, 11].map((tick) => buffer.take(tick, 0)[button])).toEqual([true, false]);
});
