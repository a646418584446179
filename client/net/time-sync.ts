import { TICK_MS } from "../../shared/core/time.ts";
import { lerp } from "../../shared/core/vector.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "../../shared/sim/world/net-timing.ts";
import { JitterEstimator } from "./jitter-estimator.ts";
import { SlewingClock } from "./slewing-clock.ts";

/** Ticks that an input should have to spare, after the usual jitter. */
const INPUT_MARGIN = 0.6;
/**
 * How far other ships are drawn past a snapshot that has just arrived with the usual jitter, in ticks. With jitter, most
 * snapshots come earlier than that, so the lead can be longer for the same error.
 */
const SHIP_LEAD = { steady: 0.5, jittery: 1, jitteryFromMs: 15 };
/** A shorter delay is not worth the extrapolation's errors. So on a LAN, ships are interpolated. */
const MIN_DELAY_MS = 59;
/** How far ahead of the newest snapshot to start, before the server has reported on any input. */
const INITIAL_LEAD = 4;
/** When snapshots stop, prediction stops this many ticks past the newest. */
const MAX_PREDICTION_TICKS = 45;
const PING_SMOOTHING = 0.1;

/** Sets the client's clocks from the times at which snapshots and inputs arrive. */
export class TimeSync {
  /** The player's ship. It is far enough ahead of the server that each input arrives just before its tick. */
  predictedTick = 0;
  /** Other ships. */
  shipTick = 0;
  pingMs = 0;
  jitterMs = 0;
  private readonly predictionClock = new SlewingClock();
  private readonly shipClock = new SlewingClock();
  /** The local time of a snapshot's arrival, minus its tick. Like `uplink`, it includes the offset between the clocks. */
  private readonly downlink = new JitterEstimator();
  /** The server's tick at an input's arrival, minus the local time at which it was sent. */
  private readonly uplink = new JitterEstimator();
  /** An input is sent in the first frame after its tick, so it can be a whole frame late. */
  private readonly frameTicks = new JitterEstimator();
  private readonly sentAtMs = new Map<number, number>();
  private lastFrameMs: number | null = null;
  private newestTick = 0;
  private spectating = true;
  private hasInputReport = false;

  addSnapshot({ tick, player }: Snapshot, nowMs: number): void {
    this.newestTick = tick;
    this.spectating = player.ship === 0;
    this.downlink.add(nowMs, nowMs / TICK_MS - tick);
    const tightestMs = this.sentAtMs.get(player.minSlackTick);
    if (tightestMs !== undefined) {
      this.uplink.add(nowMs, player.minSlackTick - player.slack - tightestMs / TICK_MS);
      this.hasInputReport = true;
    }
    const newestMs = this.sentAtMs.get(player.newestTick);
    if (newestMs !== undefined) this.addRoundTrip(Math.max(0, nowMs - newestMs - player.newestAgeMs));
    for (const sentTick of this.sentAtMs.keys()) if (sentTick <= player.newestTick) this.sentAtMs.delete(sentTick);
  }

  sentInput(tick: number, nowMs: number): void {
    this.sentAtMs.set(tick, nowMs);
  }

  advance(nowMs: number): void {
    const { downlink, uplink, frameTicks } = this;
    frameTicks.add(nowMs, (nowMs - (this.lastFrameMs ?? nowMs)) / TICK_MS);
    this.lastFrameMs = nowMs;
    const predictionOffset = this.hasInputReport
      ? uplink.value + frameTicks.value + INPUT_MARGIN
      : INITIAL_LEAD - downlink.value;
    const shipLead = lerp(SHIP_LEAD.steady, SHIP_LEAD.jittery, Math.min(1, this.jitterMs / SHIP_LEAD.jitteryFromMs));
    // A spectator aims at nothing, so it gains nothing from extrapolation.
    const shipOffset = this.spectating
      ? -downlink.value - SNAPSHOT_INTERVAL_TICKS
      : Math.min(shipLead - downlink.value, predictionOffset - MIN_DELAY_MS / TICK_MS);
    const predictedTick = this.predictionClock.advance(nowMs, predictionOffset, uplink.settling);
    this.predictedTick = Math.min(predictedTick, this.newestTick + MAX_PREDICTION_TICKS);
    this.shipTick = this.shipClock.advance(nowMs, shipOffset, downlink.settling);
  }

  private addRoundTrip(roundTripMs: number): void {
    this.pingMs ||= roundTripMs;
    this.jitterMs += (Math.abs(roundTripMs - this.pingMs) - this.jitterMs) * PING_SMOOTHING;
    this.pingMs += (roundTripMs - this.pingMs) * PING_SMOOTHING;
  }
}
