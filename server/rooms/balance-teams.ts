import { randomInt } from "node:crypto";
import type { Team } from "../../shared/content/sides.ts";

/** Trying every split takes too long for more players than this. */
const GROUP_SIZE = 16;

/**
 * A team for each rating. The teams differ in size by one at most. Up to `GROUP_SIZE` players, their sums are as close
 * as possible. More players are split a group at a time, and each group makes up for the difference so far.
 */
export function balanceTeams(ratings: readonly number[]): Team[] {
  // The smaller group goes first, because it is the least able to make up for a difference.
  const earlier = ratings.slice(0, -GROUP_SIZE);
  const teams = earlier.length > 0 ? balanceTeams(earlier) : [];
  const lead = earlier.reduce((sum, rating, index) => sum + (teams[index] === 1 ? rating : -rating), 0);
  return [...teams, ...bestSplit(ratings.slice(-GROUP_SIZE), lead)];
}

/** `lead` is how far the first team is already ahead. Chance decides between equally good splits. */
function bestSplit(ratings: readonly number[], lead: number): Team[] {
  const total = ratings.reduce((sum, rating) => sum + rating, lead);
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
