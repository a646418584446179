const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });

/** Controls, direction overrides, private-use characters, lone surrogates, and invisible fillers. */
const HIDDEN =
  /[\p{Cc}\p{Cs}\p{Co}\p{Bidi_Control}\u00ad\u115f\u1160\u200b\u2060-\u206f\u2800\u3164\ufeff\uffa0\ufff9-\ufffc]/gu;
/** No script needs more than four combining marks on a letter. More would overlap the lines above and below. */
const STACKED_MARKS = /(\p{M}{4})(?:\p{M}|\p{Cf})+/gu;
/** Joiners and marks belong to the character before them, and could otherwise attach to the page's own text. */
const LEADING_MARKS = /(^| )[\p{M}\p{Cf}]+/gu;
/** The longest emoji has ten code points. */
const MAX_CODE_POINTS_IN_CHARACTER = 12;

/** One line of at most `limit` graphemes, or "" if it has no visible character. */
export function cleanText(text: string, limit: number): string {
  const line = text
    .replace(/\s/gu, (blank) => (blank === "\ufeff" ? "" : " "))
    .replace(HIDDEN, "")
    .normalize("NFC")
    .replace(LEADING_MARKS, "$1")
    .replace(/ +/g, " ")
    .trim();
  const kept = charactersOf(line)
    .slice(0, limit)
    .map((character) => [...character.replace(STACKED_MARKS, "$1")].slice(0, MAX_CODE_POINTS_IN_CHARACTER).join(""))
    .join("")
    .trim();
  return /[\p{L}\p{N}\p{P}\p{S}]/u.test(kept) ? kept : "";
}

export function charactersOf(text: string): string[] {
  return Array.from(graphemes.segment(text), ({ segment }) => segment);
}
