import * as fc from "fast-check";
import { expect, test } from "vitest";
import { BitReader, BitWriter } from "./bits.ts";
import { frequent, INTEGER, linear, TEXT } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";
import { TableReader, TableWriter } from "./delta-table.ts";

const LAYOUT = new DeltaLayout({ x: linear(INTEGER, 1, 4), aim: frequent(INTEGER, 2), name: TEXT, id: INTEGER });
// Few values, so that rows are often exactly as predicted.
const row = fc.record({
  id: fc.nat(9),
  x: fc.constantFrom(0, 0, 0, 1, 2, -70_000),
  aim: fc.constantFrom(0, 0, 0, 5),
  name: fc.constantFrom("", "", "", "Zoë"),
});
const lists = fc.array(fc.uniqueArray(row, { selector: ({ id }) => id }), { minLength: 1, maxLength: 12 });

test("any series of lists is read back, by a reader that starts at any of them, and earlier lists don't change", async () => {
  const property = fc.property(lists, fc.nat(11), fc.boolean(), (series, start, isSorted) => {
    const [bits, table, reader] = [new BitWriter(), new TableWriter(LAYOUT), new TableReader(LAYOUT)];
    const sent = series.map((list) => (isSorted ? list.toSorted((a, b) => a.id - b.id) : list));
    const first = start % sent.length;
    const read = sent.map((list, index) => {
      table.write(bits, list);
      const delta = bits.finish();
      if (index !== first) return index < first ? null : reader.read(new BitReader(delta));
      table.writeBaseline(bits);
      return reader.readBaseline(new BitReader(bits.finish()));
    });
    expect(read.slice(first)).toEqual(sent.slice(first));
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
