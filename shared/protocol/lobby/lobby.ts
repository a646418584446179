import type { Team } from "../../content/sides.ts";
import type { MatchSettings } from "../../match/match-settings.ts";

/**
 * `quick` is a quick-play room, which the Play button joins: it has no host, and starts each match automatically.
 * `public` lobbies are listed, and `private` ones can be joined only by code.
 */
export type Access = "quick" | "public" | "private";

/** gathering → countdown → playing → results, and from there to another countdown or back to gathering. */
export type Phase = "gathering" | "countdown" | "playing" | "results";

export const MAX_SPECTATORS = 8;
/** How long a disconnected player's seat, ship and score are kept. */
export const RECONNECT_SECONDS = 60;

/** Counting the one that the vote is about. */
export const MIN_PEOPLE_TO_VOTE = 3;

/** What is about to happen to a member who does nothing. */
export type IdleOutcome = "none" | "watch" | "lose-host" | "leave";

export interface Member {
  id: string;
  name: string;
  /** The same for a profile in every tab and room, and under every name. */
  person: string;
  /** Their ship in the current match, or 0. */
  ship: number;
  /** False while they are disconnected and their seat is reserved. */
  connected: boolean;
  spectator: boolean;
  /** Used only when the `teams` setting is on. */
  team: Team;
  /** While gathering: ready to start. At the results: wants a rematch. */
  ready: boolean;
  /** They were moved to watching for doing nothing, and have not taken a seat since. */
  idle: boolean;
  idleOutcome: IdleOutcome;
  /** Whole seconds until `idleOutcome`, or 0. */
  idleIn: number;
}

/** A vote to kick. */
export interface Vote {
  /** 0 when there is no vote. */
  secondsLeft: number;
  /** Whom it is about. */
  name: string;
  person: string;
  yes: number;
  needed: number;
  /** The `person` of each who may still vote, with spaces between. */
  undecided: string;
}

/** Whether the match that ended last has been stored. */
export interface SavedMatch {
  /** `in-memory` lasts only until the server stops. */
  status: "none" | "saving" | "saved" | "in-memory" | "dropped";
  /** The match's id, or "" until it is stored. */
  id: string;
  /** It is a private run that its players may put on a board. */
  canPost: boolean;
}

/** A room as its members see it. */
export interface Lobby {
  code: string;
  access: Access;
  phase: Phase;
  /** Whole seconds until the next match starts, during a countdown and at a quick room's results. Otherwise 0. */
  startsIn: number;
  /** While most players are ready: whole seconds until the match starts without the rest. Otherwise 0. */
  autoStartIn: number;
  locked: boolean;
  vote: Vote;
  /** The most players, which depends on the mode and the map. */
  seats: number;
  /** In a match: the team that leavers made short by two or more, which the other's players may join. Otherwise 0. */
  shortTeam: Team | 0;
  /** The host's member id, or "" in a quick room. */
  host: string;
  settings: MatchSettings;
  paused: boolean;
  saved: SavedMatch;
  /** In join order. */
  members: readonly Member[];
}

/** A row of the room list. */
export interface RoomListing {
  code: string;
  access: Access;
  /** The host's name, or "" in a quick room. */
  hostName: string;
  mode: string;
  teams: boolean;
  mapName: string;
  phase: Phase;
  /** Human players, not counting spectators. */
  players: number;
  maxPlayers: number;
  locked: boolean;
}

/** Only the sole member of a private room may pause its match. */
export function canPause(lobby: Pick<Lobby, "access" | "phase"> & { members: { length: number } }): boolean {
  return lobby.access === "private" && lobby.phase === "playing" && lobby.members.length === 1;
}

/** The team whose chat and pings a member shares, or null if they are watching or there are no teams. */
export function teamOf({ settings }: { settings: { teams: boolean } }, member: Member): Team | null {
  return settings.teams && !member.spectator ? member.team : null;
}
