import { expect, test } from "vitest";
import { balanceTeams } from "./balance-teams.ts";

test.each([
  { ratings: [], sums: [0, 0] },
  { ratings: [1000], sums: [0, 1000] },
  { ratings: [1900, 1800, 1100, 1000], sums: [2900, 2900] },
  { ratings: [1000, 2000, 1100], sums: [2000, 2100] },
  { ratings: [4000, 1000, 1000, 1000], sums: [2000, 5000] },
  { ratings: Array.from({ length: 16 }, (_, index) => 1000 + index), sums: [8060, 8060] },
])("$ratings are split into teams that add up to $sums", ({ ratings, sums }) => {
  const teams = balanceTeams(ratings);
  const sumOf = (team) => ratings.reduce((sum, rating, index) => sum + (teams[index] === team ? rating : 0), 0);
  expect([sumOf(1), sumOf(2)].sort((a, b) => a - b)).toEqual(sums);
});

test.each([17, 49, 64])("a large map's %i players are split evenly too", (count) => {
  const ratings = Array.from({ length: count }, (_, index) => 800 + ((index * 137) % 900));
  const teams = balanceTeams(ratings);
  const [first, second] = [1, 2].map((team) => ratings.filter((_, index) => teams[index] === team));
  const sumOf = (team) => team.reduce((sum, rating) => sum + rating, 0);
  expect([first.length, second.length].sort()).toEqual([Math.floor(count / 2), Math.ceil(count / 2)].sort());
  expect(Math.abs(sumOf(first) - sumOf(second))).toBeLessThan(50);
});
