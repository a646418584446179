import { TICK_RATE } from "../../../shared/core/time.ts";

export function secondsUntil(deadline: number, tick: number): number {
  return Math.max(0, Math.ceil((deadline - tick) / TICK_RATE));
}

export function formatClock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
