export const TICK_RATE = 60;
/** Seconds in a tick. */
export const DT = 1 / TICK_RATE;
export const TICK_MS = 1000 / TICK_RATE;

export function ticks(seconds: number): number {
  return Math.round(seconds * TICK_RATE);
}
