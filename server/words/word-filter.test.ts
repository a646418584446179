import { expect, test } from "vitest";
import { WordFilter } from "./word-filter.ts";

const filter = new WordFilter();

test.each([
  ...["Cockpit", "Scunthorpe", "assassin", "Dickinson", "Nigeria", "Montenegro", "raccoon", "Pakistan", "spicy"],
  ...["Analyst", "Titan", "Sussex", "shiitake", "class pass", "a b c d", "gg 1 v 1", "مرحبا 👩‍👩‍👧", "ClassAct"],
])("%j passes in chat and as a name", (text) => {
  expect([filter.mask(text), filter.name(text)]).toEqual([text, text]);
});

test.each([
  "retard",
  "RETARDS",
  "r3t4rd",
  "reeetard",
  "rеtаrd",
  "ｒｅｔａｒｄ",
  "ret\u200dard",
  "rétard",
  "r e t a r d",
  "r.e.t.a.r.d",
  "wetback",
])("%j is masked in chat and replaced as a name", (word) => {
  expect(filter.mask(`😀 you ${word}, go home`)).toBe("😀 you ****, go home");
  expect(filter.name(word)).toBe("Pilot");
});

test.each(["BigCoon", "big_coon"])("the name %j is split into words", (name) => {
  expect(filter.name(name)).toBe("Pilot");
});

test("an operator's words are blocked in any script and disguise, and a short one only as a whole word", () => {
  const own = new WordFilter({ blocked: ["Griffin", "дурак", "elf", "wh?t[", "cockpit"], allowed: [] });
  expect(own.mask("xGR1FFINx ДУРАК elf shelf what wh?t[ cockpit")).toBe("**** **** **** shelf what **** ****");
});

test("an operator's allowed word passes, and does not hide another word", () => {
  const own = new WordFilter({ blocked: [], allowed: ["Dick"] });
  expect([filter.name("Dick"), own.name("Dick"), own.mask("Dick retard")]).toEqual(["Pilot", "Dick", "Dick ****"]);
});
