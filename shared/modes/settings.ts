export const MODE_NAMES = ["brawl", "holdout"] as const;
export type ModeName = (typeof MODE_NAMES)[number];

export const DIFFICULTIES = ["easy", "normal", "hard"] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export const MAX_SHIPS: Record<ModeName, number> = { brawl: 16, holdout: 8 };

/** What a lobby's host decides. */
export interface MatchSettings {
  mode: ModeName;
  /** A map's id. */
  map: string;
  /** Brawl only: two teams instead of a free-for-all. */
  teams: boolean;
  /** Bots fill the match up to this many ships, and give their seats up to people. 0 for no bots. */
  fillTo: number;
  /** The bots' skill and, in Holdout, the waves' strength. */
  difficulty: Difficulty;
  lethalBats: boolean;
}
