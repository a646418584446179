// What the operator's page and the server exchange. It is the page's own, and may change in any release.
// Times are milliseconds since 1970.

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
