import { charactersOf, cleanText } from "./text.ts";

export const MAX_NAME_LENGTH = 16;
const DEFAULT_NAME = "Pilot";

/** Each Latin letter, and the digits, Cyrillic and Greek that pass for it in either case. */
const CONFUSABLES: Record<string, string> = {
  a: "аαɑ",
  b: "вβь",
  c: "сϲς",
  d: "ԁ",
  e: "еε",
  g: "ɡ",
  h: "нηһ",
  j: "ј",
  k: "кκ",
  l: "i1|іιıӏ",
  m: "мμ",
  n: "ν",
  o: "0оοօ",
  p: "рρ",
  q: "ԛ",
  s: "ѕ",
  t: "тτ",
  w: "ԝ",
  x: "хχ",
  y: "уυү",
  z: "ζ",
};
const LATIN_FOR = new Map(
  Object.entries(CONFUSABLES).flatMap(([latin, others]) => [...others].map((other) => [other, latin] as const)),
);

/** What is left of a name at a glance: two names with the same outline could be taken for each other. */
function skeletonOf(name: string): string {
  const bare = name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[\p{Default_Ignorable_Code_Point}\s._'-]/gu, "");
  return Array.from(bare, (letter) => LATIN_FOR.get(letter) ?? letter)
    .join("")
    .replaceAll("rn", "m");
}

/** A name that can be seen and leaves the text around it alone. */
export function cleanName(wanted: string): string {
  return cleanText(wanted, MAX_NAME_LENGTH) || DEFAULT_NAME;
}

/** The wanted name, cleaned, and numbered if it could be mistaken for one that is taken. */
export function distinctName(wanted: string, taken: readonly string[]): string {
  const outlines = new Set(taken.map(skeletonOf));
  const clean = cleanName(wanted);
  let name = clean;
  for (let number = 2; outlines.has(skeletonOf(name)); number++) {
    const suffix = ` ${number}`;
    const stem = charactersOf(clean).slice(0, MAX_NAME_LENGTH - suffix.length);
    name = stem.join("").trimEnd() + suffix;
  }
  return name;
}
