/** A snapshot is sent at every tick that is a multiple of this. */
export const SNAPSHOT_INTERVAL_TICKS = 2;

/** The furthest that lag compensation rewinds: 350 ms. */
export const MAX_REWIND_TICKS = 21;

/** How many ticks of each ship's coming moves a snapshot relays. */
export const RELAYED_TICKS = 3;

/**
 * A client extrapolates other ships, but can't do so for creatures, which bounce and have no inputs to relay.
 * It interpolates creatures this many ticks further back, and lag compensation rewinds them to match.
 */
export const CREATURE_LAG_TICKS = 4;
