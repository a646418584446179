import type { Team } from "../../content/sides.ts";
import type { MatchSettings } from "../../match/match-settings.ts";

import type { ReportReason } from "./reports.ts";

/** What a member may ask of a room. Each is answered with a `Refusal`. */
export type LobbyRequest =
  /** With `team`, only the member's own team reads it. */
  | { type: "chat"; text: string; team?: boolean | undefined }
  /** In a match of teams: marks a spot in the arena for the member's team. */
  | { type: "team-ping"; x: number; y: number }
  /** Ready up, or at the results ask for a rematch. The countdown begins once every connected player is ready. */
  | { type: "ready"; ready: boolean }
  /** Between matches, or in one to join `shortTeam`. */
  | { type: "team"; team: Team }
  /** Give up one's seat to watch, or take a free one. */
  | { type: "spectate"; spectator: boolean }
  /** See `canPause`. */
  | { type: "pause"; paused: boolean }
  /** Host, between matches. A new mode brings its own default map and bots, unless these are given too. */
  | { type: "configure"; settings: Partial<MatchSettings> }
  /** Host. */
  | { type: "access"; access: "public" | "private" }
  /** Host: begin the countdown without waiting for everyone. */
  | { type: "start" }
  /** Host: take everyone from the results or the countdown back to gathering. */
  | { type: "gather" }
  /** Host. */
  | { type: "kick"; member: string }
  /** Host: nobody new can join a locked lobby. */
  | { type: "lock"; locked: boolean }
  /** Host, between matches: even the teams by rating. */
  | { type: "shuffle" }
  /** In a room with no host. It counts as a vote in favour. */
  | { type: "start-vote"; member: string }
  | { type: "vote"; yes: boolean }
  /** The member may have left a short while ago. */
  | { type: "report"; member: string; reason: ReportReason };
