const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });

/** Controls, direction overrides, private-use characters, lone surrogates, and blanks that pose as letters. */
const HIDDEN =
  /[\p{Cc}\p{Cs}\p{Co}\p{Bidi_Control}\u00ad\u115f\u1160\u200b\u2060-\u206f\u2800\u3164\ufeff\uffa0\ufff9-\ufffc]/gu;
/** No script stacks more than four marks on a letter; a taller pile spills over the lines around it. */
const PILED_MARKS = /(\p{M}{4})(?:\p{M}|\p{Cf})+/gu;
/** Joiners and marks belong to the character before them, and could otherwise attach to the page's own text. */
const LOOSE_MARKS = /(^| )[\p{M}\p{Cf}]+/gu;
/** The longest emoji has ten code points. */
const MAX_CODE_POINTS_IN_CHARACTER = 12;

/** One line of at most `limit` characters as a reader counts them, or "" when nothing in it can be seen. */
export function cleanText(text: string, limit: number): string {
  const line = text
    .replace(/\s/gu, (blank) => (blank === "\ufeff" ? "" : " "))
    .replace(HIDDEN, "")
    .normalize("NFC")
    .replace(LOOSE_MARKS, "$1")
    .replace(/ +/g, " ")
    .trim();
  const kept = charactersOf(line)
    .slice(0, limit)
    .map((character) => [...character.replace(PILED_MARKS, "$1")].slice(0, MAX_CODE_POINTS_IN_CHARACTER).join(""))
    .join("")
    .trim();
  return /[\p{L}\p{N}\p{P}\p{S}]/u.test(kept) ? kept : "";
}

export function charactersOf(text: string): string[] {
  return Array.from(graphemes.segment(text), ({ segment }) => segment);
}
