import { readdirSync, readFileSync } from "node:fs";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { expect, test } from "vitest";
import { LANGUAGE_TAGS, nearestLanguage } from "./languages.ts";
import english from "./template.json" with { type: "json" };

const FOLDER = new URL("./catalogs/", import.meta.url);
const catalogOf = (tag) => JSON.parse(readFileSync(new URL(`${tag}.json`, FOLDER), "utf8"));

/** Each placeholder and tag of a line. A plural counts as a number, because a language may not need its forms. */
function placeholders(elements): string[] {
  const found = elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    if (element.type === TYPE.tag) return [`<${element.value}>`, ...placeholders(element.children)];
    const forms = Object.values(element.options ?? {}).flatMap(({ value }) => placeholders(value));
    return [`${element.value}${[TYPE.plural, TYPE.number].includes(element.type) ? ": number" : ""}`, ...forms];
  });
  return [...new Set(found)].sort();
}

test("every language has a catalog, and every catalog a language", () => {
  expect(readdirSync(FOLDER).sort()).toEqual(LANGUAGE_TAGS.map((tag) => `${tag}.json`).sort());
});

test.each(LANGUAGE_TAGS)("each line of %s parses, and has the placeholders of its English line", (tag) => {
  for (const [key, line] of Object.entries(catalogOf(tag))) {
    expect(placeholders(parse(line)), key).toEqual(placeholders(parse(english[key])));
  }
});

// qaa is reserved for private use, so it will never have a catalog.
test.each([
  [["de-AT"], "de"],
  [["qaa", "pt-PT", "en"], "pt-BR"],
  [["zh-CN"], "zh-Hans"],
  [["es_419"], "es"],
  [["not a tag", "en-GB", "fr"], "en"],
  [["qaa"], "en"],
])("a browser that asks for %j gets %s", (wanted, language) => {
  expect(nearestLanguage(wanted)).toBe(language);
});
