/** A snapshot is sent at every tick that is a multiple of this. */
export const SNAPSHOT_EVERY = 2;

/** The furthest that lag compensation rewinds: 350 ms. */
export const MAX_DELAY_TICKS = 21;
