import type { Team } from "../../content/sides.ts";
import type { Vec } from "../../core/vector.ts";

export const MAX_CHAT_LENGTH = 200;
/** The maximum length of a name or chat line on the wire, in UTF-16 units, before it is cleaned and truncated. */
export const MAX_RAW_TEXT = 1000;
/** How many lines the room and each client keep. */
export const CHAT_HISTORY = 50;

/** What a room tells its members. Each has the line `notice.CODE` in the page's catalog. */
export type Notice =
  | "joined"
  | "watching"
  | "left"
  | "kicked"
  | "removed"
  | "voted-out"
  | "vote-failed"
  | "idle-left"
  | "idle-replaced"
  | "new-host"
  | "renamed"
  | "shuffled"
  | "shuffled-at-random";

export interface ChatLine {
  /** Counts up within a room. */
  id: number;
  /** The sender's member id, or "" in a system message. */
  from: string;
  /** The sender's name, or that of the member whom a notice is about. */
  name: string;
  /** The sender's `person`. Absent in a system message. */
  person?: string;
  /** In a notice, this is its English for the operator's reports, and the page shows `notice` instead. */
  text: string;
  notice?: Notice;
  /** An operator wrote it to every room. */
  fromOperator?: true;
  /** Only this team's players were sent it. */
  team?: Team;
}

/** A spot in the arena that a player has marked for their team. */
export interface TeamPing extends Vec {
  name: string;
  person: string;
}
