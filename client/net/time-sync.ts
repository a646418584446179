import { TICK_MS } from "../../shared/core/time.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "../../shared/sim/world/net-timing.ts";
import { JitterEstimator } from "./jitter-estimator.ts";
import { SlewingClock } from "./slewing-clock.ts";

/** In ticks, beyond the usual worst. The past needs one so that a shot's next step finds its targets known. */
const RENDER_MARGIN = 1;
const INPUT_MARGIN = 1;
/** How far ahead of the newest snapshot to start, before the server has said how our inputs arrive. */
const FIRST_GUESS = 4;
/** With no word from the server, prediction stops this far beyond the newest snapshot. */
const FURTHEST_PREDICTION = 45;
const SMOOTHING = 0.1;

/**
 * A client lives at two times. Its ship is in the `present`: far enough ahead of the server that each input
 * arrives just before its tick. All else is in the `past`: far enough behind that there is a snapshot on either side.
 */
export class TimeSync {
  predictedTick = 0;
  renderTick = 0;
  pingMs = 0;
  jitterMs = 0;
  private readonly predictionClock = new SlewingClock();
  private readonly renderClock = new SlewingClock();
  /** Wall-clock ticks less the snapshot's tick, on arrival. */
  private readonly lateness = new JitterEstimator();
  /** The offset at which an input would have arrived with no time to spare. */
  private readonly lead = new JitterEstimator();
  private heardBack = false;
  private newestTick = 0;
  private readonly sent = new Map<number, { atMs: number; offset: number }>();

  heard({ tick, player }: Snapshot, nowMs: number): void {
    this.newestTick = tick;
    this.lateness.add(nowMs, nowMs / TICK_MS - tick);
    const tightest = this.sent.get(player.minSlackTick);
    if (tightest) {
      this.lead.add(nowMs, tightest.offset - player.slack);
      this.heardBack = true;
    }
    const newest = this.sent.get(player.newestTick);
    if (newest) this.timed(Math.max(0, nowMs - newest.atMs - player.newestAgeMs));
    for (const sentTick of this.sent.keys()) if (sentTick <= player.newestTick) this.sent.delete(sentTick);
  }

  private timed(roundTripMs: number): void {
    this.pingMs ||= roundTripMs;
    this.jitterMs += (Math.abs(roundTripMs - this.pingMs) - this.jitterMs) * SMOOTHING;
    this.pingMs += (roundTripMs - this.pingMs) * SMOOTHING;
  }

  sentInput(tick: number, nowMs: number): void {
    this.sent.set(tick, { atMs: nowMs, offset: this.predictedTick - nowMs / TICK_MS });
  }

  advance(nowMs: number): void {
    const { lateness, lead } = this;
    this.renderTick = this.renderClock.advance(
      nowMs,
      -lateness.value - SNAPSHOT_INTERVAL_TICKS - RENDER_MARGIN,
      lateness.settling,
    );
    const offset = this.heardBack ? lead.value + INPUT_MARGIN : FIRST_GUESS - lateness.value;
    const predictedTick = this.predictionClock.advance(nowMs, offset, lead.settling);
    this.predictedTick = Math.min(predictedTick, this.newestTick + FURTHEST_PREDICTION);
  }
}
