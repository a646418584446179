import { RECONNECT_SECONDS } from "../../shared/protocol/lobby/lobby.ts";

/** In seconds. */
export const ROOM_TIMERS = {
  countdown: 3,
  /** From a quick room's results to its next match. */
  results: 12,
  reconnect: RECONNECT_SECONDS,
  /** How long a dropped host stays host: enough for a reload. */
  absentHost: 10,
  /** From reserving a seat to sitting in it. */
  seat: 10,
  /** Between pings. A device that misses three has vanished. */
  ping: 3,
  /** How long the last results stay up on a server that is stopping. */
  farewell: 5,
};

export type RoomTimers = typeof ROOM_TIMERS;
