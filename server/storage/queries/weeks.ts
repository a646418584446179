import { DAY_MS } from "../../../shared/protocol/admin/limits.ts";

export const WEEK_MS = 7 * DAY_MS;

/** Numbers the weeks, each from Monday at 00:00 UTC. 1970 began on a Thursday. */
export function weekOf(timeMs: number): number {
  return Math.floor((timeMs + 3 * DAY_MS) / WEEK_MS);
}
