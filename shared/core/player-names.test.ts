import * as fc from "fast-check";
import { expect, test } from "vitest";
import { cleanName, distinctName, MAX_NAME_LENGTH } from "./player-names.ts";
import { charactersOf, cleanText } from "./text.ts";

test.each(["Zoë", "李小龙", "مريم", "می\u200cخواهم", "नमस्ते", "ဗိုလ်", "👩‍👩‍👧‍👦🇯🇵", "1️⃣", "<b>&amp;</b>"])(
  "%s is accepted unchanged",
  (name) => expect(cleanName(name)).toBe(name),
);

test.each(["", "   ", "\u200b\u200d", "\u3164\u2800", "\u0301\u0301", "\u202e", "\0\n", "\ud800", "\u{e0041}"])(
  "%j has no visible characters, so it becomes the default name",
  (name) => expect(cleanName(name)).toBe("Pilot"),
);

test("direction overrides, line breaks and excess combining marks are removed from a name", () => {
  expect(cleanName("\u202eAda\u2067")).toBe("Ada");
  expect(cleanName(" Ada\r\n\tKing ")).toBe("Ada King");
  expect(cleanName(`x${"\u0316".repeat(50)}`)).toBe(`x${"\u0316".repeat(4)}`);
});

test("length is counted in graphemes, and no grapheme is split", () => {
  expect(cleanName("👍🏽".repeat(30))).toBe("👍🏽".repeat(MAX_NAME_LENGTH));
  expect(cleanText("one two", 4)).toBe("one");
});

test.each([
  ["Ada", "Ada"],
  ["Ada", "ADA"],
  ["Ada", "\u0410d\u0430"],
  ["Ada", "Ａｄａ"],
  ["Ada", "A\u200dda"],
  ["Ada", "Adá"],
  ["Bill", "BiI1"],
  ["Tom", "T0rn"],
])("with %s in the room, %s is numbered", (taken, wanted) => {
  expect(distinctName(wanted, [taken])).toBe(`${cleanName(wanted)} 2`);
});

test("names that are not confusable are unchanged", () => {
  expect(distinctName("Ida", ["Ada"])).toBe("Ida");
  expect(distinctName("🦇", ["🔥"])).toBe("🦇");
});

test("24 players who type the same text each get a distinct, visible name within the length limit", async () => {
  const typed = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: "grapheme", minLength: 15 }));
  await fc.assert(
    fc.property(typed, (wanted) => {
      const names: string[] = [];
      while (names.length < 24) names.push(distinctName(wanted, names));
      expect(new Set(names).size).toBe(24);
      for (const name of names) {
        expect(name).toMatch(/[\p{L}\p{N}\p{P}\p{S}]/u);
        expect(name).not.toMatch(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/u);
        expect(charactersOf(name).length).toBeLessThanOrEqual(MAX_NAME_LENGTH);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
