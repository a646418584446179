import type { ChatLine, TeamPing } from "../../shared/protocol/lobby/chat.ts";
import type { Failure } from "../../shared/protocol/lobby/failures.ts";
import type { Lobby, Member } from "../../shared/protocol/lobby/lobby.ts";
import type { LobbyUpload } from "../../shared/protocol/uploads/messages.ts";
import type { RemoteMatch } from "../net/remote-match.ts";

export interface InRoom {
  status: "in-room";
  lobby: Lobby;
  /** This player, who is also among the lobby's members. */
  me: Member;
  /** The latest lines, oldest first. */
  chat: readonly ChatLine[];
  /** Those of the last few seconds, oldest first. */
  pings: readonly TeamPing[];
  /** The match being played or just finished. A new object for each match, reconnection and change of seat. */
  match: RemoteMatch | null;
  /** The connection is down and being restored. The lobby and the match are as they were last seen. */
  reconnecting: boolean;
  /** The server is stopping: this match may finish, but no other will follow. */
  closing: boolean;
  upload: LobbyUpload | null;
}

/** Immutable: every change creates a new object. */
export type SessionState =
  /** `failure` says why the last attempt or room ended, unless the player chose to leave. */
  | { status: "outside"; failure: Failure | null }
  /** `resuming` when going back to the seat held before a reload. */
  | { status: "joining"; resuming: boolean }
  | InRoom;
