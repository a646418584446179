import { charactersOf, cleanText } from "./text.ts";

export const MAX_NAME_LENGTH = 16;
export const DEFAULT_NAME = "Pilot";

/** For each Latin letter, the characters that look like it in upper or lower case. */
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

/** Maps confusable characters to one form. Two names with the same skeleton look alike. */
function skeletonOf(name: string): string {
  const normalized = name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[\p{Default_Ignorable_Code_Point}\s._'-]/gu, "");
  return Array.from(normalized, (letter) => LATIN_FOR.get(letter) ?? letter)
    .join("")
    .replaceAll("rn", "m");
}

/** A name that is visible and can't affect the layout of the text around it. */
export function cleanName(wanted: string): string {
  return cleanText(wanted, MAX_NAME_LENGTH) || DEFAULT_NAME;
}

/** The wanted name, cleaned, and numbered if it could be mistaken for one that is taken. */
export function distinctName(wanted: string, taken: readonly string[]): string {
  const skeletons = new Set(taken.map(skeletonOf));
  const clean = cleanName(wanted);
  let name = clean;
  for (let number = 2; skeletons.has(skeletonOf(name)); number++) {
    const suffix = ` ${number}`;
    const stem = charactersOf(clean).slice(0, MAX_NAME_LENGTH - suffix.length);
    name = stem.join("").trimEnd() + suffix;
  }
  return name;
}
