/** A snapshot is sent at every tick that is a multiple of this. */
export const SNAPSHOT_INTERVAL_TICKS = 2;

/** The furthest that lag compensation rewinds: 350 ms. */
export const MAX_REWIND_TICKS = 21;
