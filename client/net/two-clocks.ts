import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import { SNAPSHOT_EVERY, TICK_MS } from "../../shared/world/time.ts";
import { Clock, UsualWorst } from "./clock.ts";

/** In ticks, beyond the usual worst. The past needs one so that a shot's next step finds its targets known. */
const PAST_MARGIN = 1;
const PRESENT_MARGIN = 1;
/** How far ahead of the newest snapshot to start, before the server has said how our inputs arrive. */
const FIRST_GUESS = 4;
/** With no word from the server, prediction stops this far beyond the newest snapshot. */
const FURTHEST_PREDICTION = 45;
const SMOOTHING = 0.1;

/**
 * A client lives at two times. Its ship is in the `present`: far enough ahead of the server that each input
 * arrives just before its tick. All else is in the `past`: far enough behind that there is a snapshot on either side.
 */
export class TwoClocks {
  present = 0;
  past = 0;
  pingMs = 0;
  jitterMs = 0;
  private readonly presentClock = new Clock();
  private readonly pastClock = new Clock();
  /** Wall-clock ticks less the snapshot's tick, on arrival. */
  private readonly lateness = new UsualWorst();
  /** The offset at which an input would have arrived with no time to spare. */
  private readonly lead = new UsualWorst();
  private heardBack = false;
  private newestTick = 0;
  private readonly sent = new Map<number, { atMs: number; offset: number }>();

  heard({ tick, personal }: Snapshot, nowMs: number): void {
    this.newestTick = tick;
    this.lateness.add(nowMs, nowMs / TICK_MS - tick);
    const tightest = this.sent.get(personal.tightestTick);
    if (tightest) {
      this.lead.add(nowMs, tightest.offset - personal.slack);
      this.heardBack = true;
    }
    const newest = this.sent.get(personal.newestTick);
    if (newest) this.timed(Math.max(0, nowMs - newest.atMs - personal.newestAgeMs));
    for (const sentTick of this.sent.keys()) if (sentTick <= personal.newestTick) this.sent.delete(sentTick);
  }

  private timed(roundTripMs: number): void {
    this.pingMs ||= roundTripMs;
    this.jitterMs += (Math.abs(roundTripMs - this.pingMs) - this.jitterMs) * SMOOTHING;
    this.pingMs += (roundTripMs - this.pingMs) * SMOOTHING;
  }

  sentInput(tick: number, nowMs: number): void {
    this.sent.set(tick, { atMs: nowMs, offset: this.present - nowMs / TICK_MS });
  }

  advance(nowMs: number): void {
    const { lateness, lead } = this;
    this.past = this.pastClock.advance(nowMs, -lateness.value - SNAPSHOT_EVERY - PAST_MARGIN, lateness.settling);
    const offset = this.heardBack ? lead.value + PRESENT_MARGIN : FIRST_GUESS - lateness.value;
    const present = this.presentClock.advance(nowMs, offset, lead.settling);
    this.present = Math.min(present, this.newestTick + FURTHEST_PREDICTION);
  }
}
