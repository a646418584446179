/** Clients are told where things are at every tick that is a multiple of this. */
export const SNAPSHOT_EVERY = 2;

/** The furthest that the server looks into the past on a player's behalf: 350 ms. */
export const MAX_DELAY_TICKS = 21;
