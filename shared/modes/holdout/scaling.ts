import type { CreatureRow } from "../../content/creatures.ts";
import type { Difficulty } from "../settings.ts";
import { WAVES } from "./waves.ts";

/** `growth` is what each wave adds to its creatures' health. `repair` is what the core gets back after each. */
export const HARDSHIP: Record<Difficulty, { toughness: number; growth: number; repair: number }> = {
  easy: { toughness: 0.75, growth: 0.1, repair: 12 },
  normal: { toughness: 0.9, growth: 0.215, repair: 6 },
  hard: { toughness: 1.05, growth: 0.26, repair: 3 },
};

/** Powers of the team's size. They add up to more than 1, because blasts and arcs get more out of a denser crowd. */
const PER_SHIP = { numbers: 0.5, toughness: 0.79 };
/** Compounded, so that endless play always ends. */
const ENDLESS_GROWTH = 1.1;
/** No wave's own lanes go beyond the third, so further paths spread it little more. */
const MOST_PATHS = 4;

export interface Scale {
  ships: number;
  /** A factor on how many creatures come, and one on the health of each sort. */
  numbers: number;
  toughness: Record<CreatureRow["body"], number>;
}

export function scaleOf(wave: number, ships: number, difficulty: Difficulty, paths: number): Scale {
  const { toughness, growth } = HARDSHIP[difficulty];
  const endless = ENDLESS_GROWTH ** Math.max(0, wave - WAVES.length);
  // The same embers must guard every path, so on a map with more of them the creatures toughen more slowly.
  const spread = (2 / Math.min(paths, MOST_PATHS)) ** 0.7;
  const alone = toughness * (1 + growth * spread * (wave - 1)) * endless;
  const crawler = alone * ships ** PER_SHIP.toughness;
  // Each ship fights off its own bats, and can't outrun them, so they toughen far less.
  const bat = Math.min(crawler, Math.sqrt(crawler));
  return { ships, numbers: ships ** PER_SHIP.numbers, toughness: { crawler, bat, mother: alone * ships, dummy: 1 } };
}
