import type { Random } from "../../shared/core/random.ts";
import { TICK_MS } from "../../shared/core/time.ts";

export interface NetworkProfile {
  roundTripMs: number;
  /** In each direction separately, so the round trip varies by up to twice as much. */
  jitterMs: number;
  /** The share of packets that are lost and sent again. */
  loss?: number;
}

/** A stall holds back all traffic, as a Wi-Fi scan does. */
export const STALL = { stallMs: 300, stallEveryMs: 4000 };

/**
 * How long one packet takes. TCP notices a loss when the next packet is acknowledged, waits a quarter of a round trip,
 * and sends it again. The packets behind it wait for it, so they arrive in a burst.
 */
export function oneWayMs({ roundTripMs, jitterMs, loss = 0 }: NetworkProfile, random: Random): number {
  const resendMs = loss > 0 && random.next() < loss ? 2 * TICK_MS + 1.25 * roundTripMs : 0;
  return roundTripMs / 2 + random.between(-jitterMs, jitterMs) + resendMs;
}
