// The JSON of the routes for results, boards and profiles. docs/storage.md says which are offered to other programs.

export interface MatchPlayer {
  name: string;
  bot: boolean;
  /** From 1. Equal scores share a rank, and players who left come after those who stayed. */
  rank: number;
  kills: number;
  deaths: number;
  won: boolean;
  left: boolean;
}

export interface MatchSummary {
  id: string;
  mode: string;
  map: string;
  /** ISO 8601, in UTC. */
  endedAt: string;
  seconds: number;
  /** Best first. */
  players: MatchPlayer[];
}

export interface MatchList {
  matches: MatchSummary[];
  /** The `cursor` of the next page, or null on the last. */
  next: string | null;
}

export type BoardKind = "rating" | "wins" | "records";

/** The runs that compete with each other for a record. */
export interface RecordCategory {
  map: string;
  difficulty: string;
  teamSize: number;
}

export interface BoardEntry {
  /** For a record, the names of the whole team. */
  name: string;
  rank: number;
  /** The rating, the number of wins, or the record. */
  value: number;
  /** Present on the entry of the profile that asked. */
  you?: true;
  run?: RecordCategory & { match: string; seconds: number; names: string[] };
}

export interface Board {
  players: BoardEntry[];
  next: string | null;
}

export interface ProfileMatch {
  id: string;
  mode: string;
  map: string;
  difficulty: string;
  endedAt: string;
  rank: number;
  kills: number;
  deaths: number;
  won: boolean;
  left: boolean;
  /** How far the run got, in a mode that keeps records. */
  record: number | null;
  hasReplay: boolean;
  /** A private run that could be put on a board. */
  canPost: boolean;
}

export interface ProfileTotals {
  matches: number;
  wins: number;
  kills: number;
  deaths: number;
  seconds: number;
}

export interface Profile {
  name: string;
  totals: ProfileTotals;
  /** Most used first. */
  favouriteParts: { part: string; matches: number }[];
  /** For each rated mode played: its rank if it is on the board, and the rating after each recent match, oldest first. */
  ratings: { mode: string; rank: number | null; history: { endedAt: string; rating: number }[] }[];
  /** One for each mode that keeps records. */
  bestRuns: ProfileMatch[];
  recent: ProfileMatch[];
}

/** The number of runs on the board of one category. */
export const RECORD_BOARD_SIZE = 10;
