// What the operator's page and the server exchange. It is the page's own, and may change in any release.
// Times are milliseconds since 1970.

import type { RoomListing } from "../lobby/lobby.ts";

/** Someone who can be reported or sanctioned. What is not known is "". */
export interface Person {
  name: string;
  profileId: string;
  address: string;
  /** Their member id in a room, which is all that identifies a guest. */
  memberId: string;
}

export interface Report {
  id: string;
  filedAt: number;
  reporter: Person;
  reported: Person;
  room: string;
  /** "" if no match was running. */
  matchId: string;
  reason: string;
  /** `from` is a member id, or "" in a system message. */
  chat: { from: string; name: string; text: string }[];
}

/** `replayAt` is the second of the replay at which it was filed, or null if no replay is stored. */
export type OpenReport = Report & { replayAt: number | null };

export interface Sanction {
  id: string;
  kind: "ban" | "mute" | "rename";
  /** Which field of a `Person` the `subject` is. */
  scope: "profileId" | "address" | "memberId";
  subject: string;
  /** The person's name at the time, or the new one in a rename. */
  name: string;
  reason: string;
  createdAt: number;
  /** Null if it lasts until it is lifted. */
  endsAt: number | null;
}

export interface Action {
  id: string;
  at: number;
  /** A sentence that says what an operator did. */
  text: string;
}

/** A page of a list, newest first. */
export interface Page<Item> {
  items: Item[];
  total: number;
}

export const TOKEN_HEADER = "Emberdeep-Admin";

export type SanctionRequest = Pick<Sanction, "kind" | "scope" | "subject" | "name" | "reason"> & {
  /** Null for no end. */
  minutes: number | null;
  /** For a rename. */
  newName?: string;
};

export interface LiveRoom {
  listing: RoomListing;
  process: string;
  members: (Person & { spectator: boolean; connected: boolean; muted: boolean })[];
}

/** The whole cluster, over the few seconds before `at`. */
export interface ChartPoint {
  at: number;
  players: number;
  /** The mean time of one match's tick. */
  tickMs: number;
  /** Sent and received. */
  kBps: number;
}

export interface Live {
  /** The fullest of the rooms that match the search. */
  rooms: LiveRoom[];
  roomCount: number;
  playerCount: number;
  /** Whether some process's rooms are missing, because it or Redis did not answer. */
  isPartial: boolean;
  history: ChartPoint[];
}

export interface StoredProfile {
  id: string;
  name: string;
  matches: number;
}
