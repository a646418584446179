// Messages between a client and its room, other than the lobby state, snapshots and input packets.
import type { ArenaMap } from "../../maps/arena-map.ts";
import type { MatchSettings } from "../../match/match-settings.ts";
import type { LobbyUpload } from "../uploads/messages.ts";
import type { ChatLine, TeamPing } from "./chat.ts";
import type { FailureCode } from "./failures.ts";

export const ROOM_TYPE = "arena";

export interface JoinOptions {
  name?: string;
  /** The client's `RULES_VERSION`. */
  version?: string;
  /** A random id for each browser tab, which lets a room refuse a player that it kicked. */
  visitor?: string;
  /** The secret of the browser's profile. A guest has none. */
  secret?: string;
  spectate?: boolean;
  /** The player found the room in the list, and was not invited. */
  listed?: boolean;
}

export interface CreateOptions extends JoinOptions {
  access?: "public" | "private";
  settings?: Partial<MatchSettings>;
  /** Start the match immediately, skipping the `gathering` phase. */
  start?: boolean;
}

/**
 * Snapshots and inputs use one of this many channels per match, so that late packets of the previous match can be
 * ignored.
 */
export const CHANNELS = 8;

export interface RoomMessages {
  /** Snapshots of a match on this map follow, or null when there is no longer one to show. */
  match: { map: ArenaMap; channel: number } | null;
  /** The last message of the join sequence. After it, the client has the room's full state. */
  welcome: { chat: ChatLine[]; closing: boolean; upload: LobbyUpload | null };
  /** The host has uploaded a map. */
  upload: LobbyUpload | null;
  chat: ChatLine;
  "team-ping": TeamPing;
  /** The server is stopping. */
  closing: null;
  /** The socket is about to be closed for this reason, and the seat is gone. */
  dismissed: FailureCode;
}

/** A client sends this, with no content and no answer, when its player has touched a key, pointer or gamepad. */
export const ACTIVITY_MESSAGE = "active";

/** A `LobbyRequest` or a `Command`. Each is answered with a `Refusal`. */
export type RequestType = "lobby" | "command";
