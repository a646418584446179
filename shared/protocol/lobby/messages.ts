// What passes between a page and its room, beside the lobby's state and the match's own bytes.
import type { ArenaMap } from "../../maps/arena-map.ts";
import type { MatchSettings } from "../../match/match-settings.ts";
import type { ChatLine } from "./chat.ts";
import type { FailureReason } from "./failures.ts";

export const ROOM_TYPE = "arena";

export interface JoinOptions {
  name?: string;
  /** The page's `RULES_VERSION`. */
  version?: string;
  /** A random id that a tab keeps, by which a room remembers whom it kicked. */
  visitor?: string;
  spectate?: boolean;
  /** The player found the room in the list, and was not invited. */
  listed?: boolean;
}

export interface CreateOptions extends JoinOptions {
  access?: "public" | "private";
  settings?: Partial<MatchSettings>;
  /** Begin at once, with no gathering. */
  start?: boolean;
}

/** A match's bytes travel both ways on one of these, so that strays from the match before can be told apart. */
export const CHANNELS = 8;

export interface RoomMessages {
  /** Snapshots of a match on this map follow, or null when there is no longer one to show. */
  match: { map: ArenaMap; channel: number } | null;
  /** The last of what a client is sent on arriving: it now knows all there is to know. */
  welcome: { chat: ChatLine[]; closing: boolean };
  chat: ChatLine;
  /** The server is stopping. */
  closing: null;
  /** The socket is about to be closed for this reason, and the seat is gone. */
  dismissed: FailureReason;
}

/** A `LobbyRequest` or a `Command`. Each is answered with a `Refusal`. */
export type RequestType = "lobby" | "command";
