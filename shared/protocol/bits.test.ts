import * as fc from "fast-check";
import { expect, test } from "vitest";
import { BitReader, BitWriter } from "./bits.ts";

const code = fc.array(fc.nat(16), { maxLength: 4 });
const item = fc.oneof(
  fc.tuple(fc.constant("unsigned"), fc.oneof(fc.nat(70_000), fc.maxSafeNat()), code),
  fc.tuple(fc.constant("signed"), fc.integer(), code),
  fc.tuple(fc.constant("flag"), fc.boolean()),
  fc.tuple(fc.constant("text"), fc.string({ unit: "grapheme" })),
);

test("any sequence of values is read back under any codes", async () => {
  const property = fc.property(fc.array(item, { maxLength: 300, size: "max" }), (items) => {
    const writer = new BitWriter();
    for (const [kind, value, widths] of items) writer[kind](value, widths);
    const reader = new BitReader(writer.finish());
    expect(items.map(([kind, , widths]) => reader[kind](widths))).toEqual(items.map(([, value]) => value));
    expect(reader.align()).toBe(false);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a value in the first bucket takes one bit more than its width, and a short stream is refused", () => {
  const writer = new BitWriter();
  for (let count = 0; count < 8; count++) writer.unsigned(3, [2, 9]);
  const bytes = writer.finish();
  expect(bytes).toHaveLength(3);
  expect(() => new BitReader(bytes.subarray(0, 1)).bits(9)).toThrow("truncated");
});
