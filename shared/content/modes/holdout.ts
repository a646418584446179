import type { Difficulty } from "../bots.ts";
import type { TurretKind } from "../turrets.ts";

export const HOLDOUT = {
  seats: 8,
  coreHealth: 100,
  /** The time between waves, and the wave whose end wins the match. */
  buildSeconds: 25,
  waves: 15,
  /** The first wave comes after this share of the usual building time, so that the fight starts at once. */
  openingShare: 0.32,
  /** A call doesn't wait for a ship that has been idle this long, and a wave isn't scaled for one idle that long. */
  idleSeconds: 8,
  absentSeconds: 40,
  /** Enough for a latecomer to fill every slot. */
  mostLateChoices: 7,
};

export const REVIVAL = {
  /** The wait after a death. Alone there is nobody to help, so it is shorter. */
  seconds: 10,
  aloneSeconds: 4,
  /** A teammate this close to the wreck makes the wait pass this many times as fast. */
  reach: 150,
  haste: 5,
};

export const EMBERS = {
  starting: 60,
  /** For each ship, after each wave. */
  wage: 22,
  /** For each ship, for each second of building time given up. */
  haste: 0.25,
  /** Waves are far bigger than a Brawl's few bats, so each creature leaves this share of its embers. */
  dropShare: 0.35,
};

/** `growth` is what each wave adds to its creatures' health. `repair` is what the core gets back after each. */
export const DIFFICULTY: Record<Difficulty, { toughness: number; growth: number; repair: number }> = {
  easy: { toughness: 0.75, growth: 0.1, repair: 12 },
  normal: { toughness: 0.9, growth: 0.215, repair: 6 },
  hard: { toughness: 1.05, growth: 0.26, repair: 3 },
};

export const WAVE_SCALING = {
  /** Exponents of the team's size. Their sum is over 1, because area damage does more in a denser crowd. */
  perShip: { numbers: 0.5, toughness: 0.79 },
  /** A factor on health for each wave past the last. It compounds, so endless play always ends. */
  endlessGrowth: 1.1,
  /** Endless play repeats this many of the last waves. */
  repeatedWaves: 5,
  /** Health grows more slowly on a map with more paths, by this exponent. Paths beyond `maxPaths` are hardly used. */
  pathExponent: 0.7,
  maxPaths: 4,
};

export const HOLDOUT_BOTS = {
  buildOrder: ["basic", "basic", "homing", "multi", "slowing", "weakest", "multi", "basic"] satisfies TurretKind[],
  /** With fewer turrets than this, a bot builds and doesn't upgrade. */
  turretsBeforeUpgrades: 4,
};
