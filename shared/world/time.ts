export const TICK_RATE = 60;
/** Seconds in a tick. */
export const DT = 1 / TICK_RATE;
export const TICK_MS = 1000 / TICK_RATE;

/** Clients are told where things are at every tick that is a multiple of this. */
export const SNAPSHOT_EVERY = 2;

/** The furthest that the server looks into the past on a player's behalf: 350 ms. */
export const MAX_DELAY_TICKS = 21;

export function ticks(seconds: number): number {
  return Math.round(seconds * TICK_RATE);
}
