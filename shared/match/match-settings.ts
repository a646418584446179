import type { Difficulty } from "../content/bots.ts";

/** What a lobby's host decides. */
export interface MatchSettings {
  /** A mode's id. */
  mode: string;
  /** A map's id. */
  map: string;
  /** Two teams instead of a free-for-all. */
  teams: boolean;
  /** Bots fill the match up to this many ships, and leave when humans join. 0 for no bots. */
  fillTo: number;
  /** The bots' skill. A mode may also use it for its own difficulty. */
  difficulty: Difficulty;
  lethalBats: boolean;
}
