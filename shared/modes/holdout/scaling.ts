import type { Difficulty } from "../../content/bots.ts";
import type { CreatureDefinition } from "../../content/creatures.ts";
import { DIFFICULTY, WAVE_SCALING } from "../../content/modes/holdout.ts";
import { WAVES } from "../../content/modes/holdout-waves.ts";

export interface WaveScale {
  ships: number;
  /** A factor on how many creatures come, and one on the health of each sort. */
  numbers: number;
  toughness: Record<CreatureDefinition["body"], number>;
}

export function scaleOf(wave: number, ships: number, difficulty: Difficulty, paths: number): WaveScale {
  const { toughness, growth } = DIFFICULTY[difficulty];
  const endless = WAVE_SCALING.endlessGrowth ** Math.max(0, wave - WAVES.length);
  // The same embers must guard every path, so on a map with more of them the creatures toughen more slowly.
  const spread = (2 / Math.min(paths, WAVE_SCALING.maxPaths)) ** WAVE_SCALING.pathExponent;
  const alone = toughness * (1 + growth * spread * (wave - 1)) * endless;
  const crawler = alone * ships ** WAVE_SCALING.perShip.toughness;
  // Each ship fights off its own bats, and can't outrun them, so they toughen far less.
  const bat = Math.min(crawler, Math.sqrt(crawler));
  return {
    ships,
    numbers: ships ** WAVE_SCALING.perShip.numbers,
    toughness: { crawler, bat, mother: alone * ships, dummy: 1 },
  };
}
