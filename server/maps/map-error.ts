/** Something that a map's author has to mend. Its message names the object and the fix, and the caller adds the file. */
export class MapError extends Error {}

const QUOTED_LENGTH = 60;

/** An author's words with nothing left in them that could steer a terminal or reorder the text around them. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, " ").trim();
}

export function quote(text: string): string {
  const shown = printable(text.slice(0, QUOTED_LENGTH));
  return `"${shown}${text.length > QUOTED_LENGTH ? "…" : ""}"`;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}
