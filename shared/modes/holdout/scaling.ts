import type { Difficulty } from "../../content/bots.ts";
import type { CreatureDefinition } from "../../content/creatures.ts";
import { DIFFICULTY, WAVE_SCALING } from "../../content/modes/holdout.ts";
import { WAVES } from "../../content/modes/holdout-waves.ts";

export interface WaveScale {
  ships: number;
  /** A factor on the number of creatures, and one on the health of each body type. */
  countFactor: number;
  toughness: Record<CreatureDefinition["body"], number>;
}

export function scaleOf(wave: number, ships: number, difficulty: Difficulty, paths: number): WaveScale {
  const { toughness, growth } = DIFFICULTY[difficulty];
  const endless = WAVE_SCALING.endlessGrowth ** Math.max(0, wave - WAVES.length);
  // The same embers must defend every path, so health grows more slowly on a map with more paths.
  const pathFactor = (WAVE_SCALING.basePaths / Math.min(paths, WAVE_SCALING.maxPaths)) ** WAVE_SCALING.pathExponent;
  const soloFactor = toughness * (1 + growth * pathFactor * (wave - 1)) * endless;
  const { perShip, splitTeam } = WAVE_SCALING;
  const split = Math.min(1, pathFactor) ** Math.min(1, (ships - 1) / Math.max(1, paths));
  const crawler = soloFactor * ships ** perShip.toughness * split ** splitTeam.crawler;
  // Each ship fights its own bats alone and can't outrun them, so bats' health grows much less.
  const bat = Math.min(crawler, Math.sqrt(crawler));
  const boss = soloFactor * ships ** perShip.boss * split ** splitTeam.boss;
  return {
    ships,
    countFactor: ships ** perShip.count,
    toughness: { crawler, bat, mother: boss, prism: boss, burrower: boss, dummy: 1 },
  };
}
