/** The item with the lowest finite score. */
export function minBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Number.POSITIVE_INFINITY;
  for (const item of items) {
    const value = score(item);
    if (value >= lowest) continue;
    best = item;
    lowest = value;
  }
  return best;
}
