import type { MatchPlayer, RecordCategory } from "../../../shared/protocol/results/api.ts";

/** How one ship did. */
export interface ShipResult extends MatchPlayer {
  ship: number;
  /** Null for a guest or a bot. */
  profileId: string | null;
  parts: readonly string[];
  side: number;
  /** Seconds into the match. */
  joinedAt: number;
  leftAt: number;
  /** Orders the players for their ratings: lower is better. Null for one who played too little to be rated. */
  place: number | null;
}

/** What a room hands over to be stored. */
export interface FinishedMatch extends RecordCategory {
  id: string;
  /** From 1. A match that goes on after its end is stored again with a higher one, which replaces the last. */
  revision: number;
  mode: string;
  startedAt: number;
  endedAt: number;
  seconds: number;
  isPublic: boolean;
  /** Everyone left before its end. */
  abandoned: boolean;
  /** How far the run got, in a mode that keeps records. Other modes are rated. */
  record: number | null;
  players: ShipResult[];
  replay: Uint8Array | null;
}
