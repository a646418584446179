import { randomInt } from "node:crypto";
import type { Team } from "../../shared/content/sides.ts";

/**
 * A team for each rating. The teams differ in size by one at most, and their sums are as close as possible. Chance
 * decides between equally good splits. It tries them all, which suits the 16 seats of a room.
 */
export function balanceTeams(ratings: readonly number[]): Team[] {
  const total = ratings.reduce((sum, rating) => sum + rating, 0);
  let best = { gap: Number.POSITIVE_INFINITY, splits: [0] };

  /** `split` has a bit set for each player in the second team. */
  function choose(from: number, seatsLeft: number, split: number, sum: number): void {
    if (seatsLeft > 0) {
      for (let index = from; index <= ratings.length - seatsLeft; index++)
        choose(index + 1, seatsLeft - 1, split | (1 << index), sum + (ratings[index] ?? 0));
      return;
    }
    const gap = Math.abs(total - 2 * sum);
    if (gap < best.gap) best = { gap, splits: [] };
    if (gap === best.gap) best.splits.push(split);
  }

  choose(0, Math.floor(ratings.length / 2), 0, 0);
  const split = best.splits[randomInt(best.splits.length)] ?? 0;
  return ratings.map((_, index) => (split & (1 << index) ? 2 : 1));
}
