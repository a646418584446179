const MAX_QUOTED_LENGTH = 60;

/** Removes control and bidirectional characters, which could send commands to a terminal or reorder its text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, " ").trim();
}

export function quote(text: string): string {
  const shown = printable(text.slice(0, MAX_QUOTED_LENGTH));
  return `"${shown}${text.length > MAX_QUOTED_LENGTH ? "…" : ""}"`;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}
