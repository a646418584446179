import type { Team } from "../../content/sides.ts";
import type { MatchSettings } from "../../match/match-settings.ts";

/**
 * `quick` is the Brawl that Play drops into: it has no host, and one match follows another by itself.
 * `public` lobbies are listed, and `private` ones are reached only by their code.
 */
export type Access = "quick" | "public" | "private";

/** gathering → countdown → playing → results, and from there to another countdown or back to gathering. */
export type Phase = "gathering" | "countdown" | "playing" | "results";

export const MAX_SPECTATORS = 8;
/** How long a dropped player's seat, ship and score wait for them. */
export const RECONNECT_SECONDS = 60;

export interface Member {
  id: string;
  name: string;
  /** Their ship in the current match, or 0. */
  ship: number;
  /** False while their seat waits for them to come back. */
  connected: boolean;
  spectator: boolean;
  /** Counts only in a Brawl of teams. */
  team: Team;
  /** While gathering: ready to start. At the results: wants a rematch. */
  ready: boolean;
}

/** A room as its members see it. */
export interface Lobby {
  code: string;
  access: Access;
  phase: Phase;
  /** Whole seconds until the next match starts, during a countdown and at a quick room's results. Otherwise 0. */
  startsIn: number;
  /** The host's member id, or "" in a quick room. */
  host: string;
  settings: MatchSettings;
  paused: boolean;
  /** In the order that they came. */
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
  /** People with a seat, not counting bots and spectators. */
  players: number;
  maxPlayers: number;
}

/** A match may be paused only where that holds nobody else up. */
export function canPause(lobby: Pick<Lobby, "access" | "phase"> & { members: { length: number } }): boolean {
  return lobby.access === "private" && lobby.phase === "playing" && lobby.members.length === 1;
}
