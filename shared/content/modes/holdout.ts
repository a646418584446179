import type { Difficulty } from "../bots.ts";
import type { TurretKind } from "../turrets.ts";

export const HOLDOUT = {
  seats: 8,
  coreHealth: 100,
  /** The time between waves, and the wave whose end wins the match. */
  buildSeconds: 25,
  waves: 15,
  /**
   * The first break, as fractions of `buildSeconds`. It lasts the longest while a player has yet to choose a part or
   * build a turret. Once all have, the wave comes after the notice, but not before the shortest.
   */
  firstBreak: { longest: 1.8, shortest: 0.32, notice: 0.12 },
  /**
   * After `idleSeconds` without input a ship's vote isn't needed to call a wave. After `absentSeconds` it doesn't count
   * in wave scaling.
   */
  idleSeconds: 8,
  absentSeconds: 40,
  /** Enough for a player who joins late to fill every slot. */
  maxLateChoices: 7,
  rerollsPerChoice: 1,
  /** A ship spawns at one of this many points nearest the core, or more when there are more ships. */
  minSpawnPoints: 4,
};

export const REVIVAL = {
  /** The respawn time. It is shorter for a single ship, which has no teammate to revive it. */
  seconds: 10,
  aloneSeconds: 4,
  /** With a teammate within `reach` of the wreck, the respawn timer runs `speedUp` times as fast. */
  reach: 150,
  speedUp: 5,
};

export const EMBERS = {
  starting: 60,
  /** For each ship, after each wave. */
  perWave: 22,
  /** For each ship, for each second of the build phase that calling the wave early skips. */
  perSecondSkipped: 0.25,
  /** The fraction of its embers that a creature drops. It is low because waves have many creatures. */
  dropShare: 0.35,
};

/** `growth` is what each wave adds to its creatures' health. `repair` is what the core gets back after each. */
export const DIFFICULTY: Record<Difficulty, { toughness: number; growth: number; repair: number }> = {
  easy: { toughness: 0.75, growth: 0.1, repair: 12 },
  normal: { toughness: 0.9, growth: 0.215, repair: 6 },
  hard: { toughness: 1, growth: 0.245, repair: 4 },
};

export const WAVE_SCALING = {
  /** Exponents of the team's size. Their sum is over 1, because area damage does more in a denser crowd. */
  perShip: { count: 0.5, toughness: 0.755, boss: 0.98 },
  /** A factor on health for each wave past the last. It compounds, so endless play always ends. */
  endlessGrowth: 1.1,
  /** Endless play repeats this many of the last waves. */
  repeatedWaves: 5,
  /** Health grows more slowly on a map with more paths, by this exponent. Paths beyond `maxPaths` are hardly used. */
  pathExponent: 0.7,
  /** More paths also split a team, so its creatures get that factor again, to these powers. A boss takes one path. */
  splitTeam: { crawler: 0.55, boss: 1.4 },
  /** The number of paths for which the growth in `DIFFICULTY` is stated. */
  basePaths: 2,
  maxPaths: 4,
};

export const HOLDOUT_BOTS = {
  buildOrder: ["basic", "basic", "homing", "multi", "slowing", "weakest", "multi", "basic"] satisfies TurretKind[],
  /** With fewer turrets than this, a bot builds and doesn't upgrade. */
  turretsBeforeUpgrades: 4,
  /** It upgrades until its turrets' levels add up to `perTurret` for each turret except `exempt` of them. */
  targetLevels: { perTurret: 2, exempt: 2 },
  /** It divides the room's turret limit by at least this many ships, so that some remain for human players. */
  minTurretShares: 4,
  /** Larger offsets make a path's existing defence, and a site's distance from the core, matter less. */
  siteScore: { defenceOffset: 500, coreDistanceOffset: 2000 },
  /** A site's score is multiplied by a random factor between this and 1. */
  minScoreFactor: { careful: 0.9, careless: 0.4 },
};
