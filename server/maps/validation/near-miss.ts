/**
 * The known word that `text` was probably meant to be: one that is a slip or two away, or one of several words in it,
 * as in "SpawnPoint" or "Walls 2". The known words are in lower case.
 */
export function nearMiss(text: string, known: readonly string[]): string | undefined {
  const short = text.slice(0, 60).trim();
  const whole = short.toLowerCase();
  if (known.includes(whole)) return undefined;
  const parts = short.match(/\p{Lu}?\p{Ll}+|\p{Lu}+/gu)?.map((part) => part.toLowerCase()) ?? [];
  const withinEdits = (limit: number, minLength: number): string | undefined =>
    known.find(
      (word) =>
        word.length >= minLength && Math.abs(word.length - whole.length) <= limit && editDistance(whole, word) <= limit,
    );
  return withinEdits(1, 0) ?? known.find((word) => parts.includes(word)) ?? withinEdits(2, 6);
}

/** The fewest letters to add, remove, change or swap with a neighbour. */
function editDistance(a: string, b: string): number {
  const table: number[][] = [];
  const at = (i: number, j: number): number => table[i]?.[j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    const row = [i];
    table.push(row);
    for (let j = 1; j <= b.length; j++) {
      const changed = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, changed, swapped));
    }
  }
  return at(a.length, b.length);
}

/** A sentence to add to a message, with a space before it. Empty if there is nothing to suggest. */
export function didYouMean(word: string | undefined): string {
  return word === undefined ? "" : ` Did you mean "${word}"?`;
}
