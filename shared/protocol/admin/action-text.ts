/** Quotes a user's text in a sentence of the log. The isolates keep right-to-left text from reordering the sentence. */
export function quoted(text: string): string {
  return `“\u2068${text}\u2069”`;
}
