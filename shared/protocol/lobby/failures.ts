import { packSanction, parseSanction, type SanctionTerms } from "./sanction-text.ts";

/** Every reason for a failed join or a disconnection, with its English message. */
export const FAILURES = {
  unreachable: "The server is not answering, so check your connection and try again in a moment.",
  outdated: "The game has been updated since this page was opened, so reload the page.",
  "bad-code": "That is not a room code: enter its six letters and digits, or paste the whole invitation.",
  unknown: "No room has that code, so check it or ask for a new invitation.",
  ended: "That room has closed because everyone left, so ask for a new invitation or start one of your own.",
  full: "Every seat in that room is taken, but you can watch or find another.",
  packed: "That room has no place left to play or to watch, so find another.",
  private: "That room has been made private, so ask its host for an invitation.",
  kicked: "The host removed you from that room, but you can join another.",
  "voted-out": "The other players voted you out of that room, but you can join another.",
  locked: "The host has locked that lobby, so ask them to unlock it or find another.",
  idle: "You did nothing for a long time, so you have left the room, but you can join again.",
  removed: "An operator removed you from that room, but you can join another.",
  banned: "You are banned from this server.",
  "no-map": "This server has no such map for that mode, so choose another.",
  busy: "The server is too busy to start another match, so join a running one or try again in a minute.",
  "too-fast": "Too many requests have come from your network, so wait a minute and try again.",
  "too-many-sockets":
    "Too many players are connected from your network, so close spare game tabs or wait for someone to leave.",
  "shutting-down": "The server is shutting down, so try again in a minute.",
  crashed: "The match hit an error on the server and had to close, but you can start another.",
  lost: "The connection to your match could not be restored, but you can join another.",
  replaced: "Your seat was taken up in another tab, so carry on there or join again here.",
  invalid: "The server did not understand this page's request, so reload the page.",
} as const;

export type FailureReason = keyof typeof FAILURES;

export interface Failure {
  reason: FailureReason;
  /** Those of a ban. */
  terms?: SanctionTerms;
}

/** A reason as it is sent. Colyseus passes a refused join on as one string, so a ban's terms are inside it. */
export type FailureCode = FailureReason | `banned:${string}`;

const BAN_CODE = /^banned:\d*:/;

export function banCode(terms: SanctionTerms): FailureCode {
  return `banned:${packSanction(terms)}`;
}

export function failure(code: FailureCode): Failure {
  if (isFailureReason(code)) return { reason: code };
  return { reason: "banned", terms: parseSanction(code.slice("banned:".length)) };
}

export function isFailureReason(text: string): text is FailureReason {
  return Object.hasOwn(FAILURES, text);
}

export function isFailureCode(text: string): text is FailureCode {
  return isFailureReason(text) || BAN_CODE.test(text);
}
