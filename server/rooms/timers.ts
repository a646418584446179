import { RECONNECT_SECONDS } from "../../shared/protocol/lobby/lobby.ts";

/** In seconds. */
export const ROOM_TIMERS = {
  countdown: 3,
  /** From when most players are ready to the start, with the countdown. */
  autoStart: 30,
  vote: 30,
  /** From the start of a vote until its starter may start another, or its target be voted on again. */
  voteCooldown: 120,
  /** From a quick room's results to its next match. */
  results: 12,
  reconnect: RECONNECT_SECONDS,
  /** How long a disconnected host stays host: long enough for a page reload. */
  absentHost: 10,
  /** The time allowed between reserving a seat and joining. */
  seatReservation: 10,
  /** The ping interval. A client that misses three pings is disconnected. */
  ping: 3,
  /** How long the last results are shown on a server that is stopping. */
  finalResults: 5,
};

export type RoomTimers = typeof ROOM_TIMERS;
