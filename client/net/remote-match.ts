import { DT, TICK_MS } from "../../shared/core/time.ts";
import { clamp } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Command } from "../../shared/match/match.ts";
import {
  MAX_INPUTS_PER_PACKET,
  type QuantizedInput,
  quantizeInput,
  writeInputs,
} from "../../shared/protocol/input-packet.ts";
import { type Snapshot, SnapshotReader } from "../../shared/protocol/snapshot.ts";
import type { ShipState } from "../../shared/sim/world/entity-states.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import type { Intent } from "../../shared/sim/world/input.ts";
import { CREATURE_LAG_TICKS, MAX_REWIND_TICKS } from "../../shared/sim/world/net-timing.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { HitscanViews } from "../match/hitscan-views.ts";
import { IntentSampler } from "../match/intent-sampler.ts";
import type { MatchSource, View } from "../match/view.ts";
import { ClientCollisionSpace } from "./client-collision-space.ts";
import { ClientProjectiles } from "./client-projectiles.ts";
import { EventQueue, STALE_TICKS } from "./event-queue.ts";
import { Interpolation } from "./interpolation.ts";
import type { NetStats } from "./net-stats.ts";
import { PredictedShip } from "./prediction-and-reconciliation.ts";
import { ShipExtrapolation } from "./ship-extrapolation.ts";
import { TimeSync } from "./time-sync.ts";

export interface MatchTransport {
  map: ArenaMap;
  send(bytes: Uint8Array): void;
  command(command: Command): Promise<Refusal>;
}

const MAX_FRAME_TICKS = 30;

/** A match on a server, as one client sees it: snapshots in, inputs out, and a View for each frame. */
export class RemoteMatch implements MatchSource {
  private readonly transport: MatchTransport;
  private readonly reader = new SnapshotReader();
  private readonly interpolation = new Interpolation();
  private readonly otherShips: ShipExtrapolation;
  private readonly events = new EventQueue();
  private readonly intents = new IntentSampler();
  private readonly space: ClientCollisionSpace;
  private readonly shots: ClientProjectiles;
  private readonly rays: HitscanViews;
  private clocks = new TimeSync();
  private own: PredictedShip | null = null;
  /** The clocks as last drawn. They stand still while the match is paused. */
  private drawn = { predictedTick: 0, shipTick: 0, atMs: Number.NaN };
  private traffic = { bytes: 0, sinceMs: 0, bytesPerSecond: 0 };

  constructor(transport: MatchTransport) {
    this.transport = transport;
    this.space = new ClientCollisionSpace(transport.map);
    this.otherShips = new ShipExtrapolation(this.space);
    this.shots = new ClientProjectiles(this.space);
    this.rays = new HitscanViews(transport.map);
  }

  get stats(): NetStats {
    const { clocks, own, interpolation, drawn } = this;
    return {
      pingMs: clocks.pingMs,
      jitterMs: clocks.jitterMs,
      delayMs: own ? (drawn.predictedTick - this.shownShipTick) * TICK_MS : 0,
      correctionPx: own?.correctionPx ?? 0,
      bytesPerSecond: this.traffic.bytesPerSecond,
      tickMs: interpolation.newest?.tickMs ?? 0,
      stalled: interpolation.holding && !interpolation.newest?.paused,
    };
  }

  /** It differs from the ships' clock only during a stall, and just after one. */
  private get shownShipTick(): number {
    return this.interpolation.shownTick + CREATURE_LAG_TICKS;
  }

  command(command: Command): Promise<Refusal> {
    return this.transport.command(command);
  }

  receive(bytes: Uint8Array, nowMs: number): void {
    const snapshot = this.reader.read(bytes);
    const me = snapshot.ships.find(({ id }) => id === snapshot.player.ship);
    // Ticks stand still during a pause, so the offsets must be measured again after it.
    if (this.interpolation.newest?.paused) this.clocks = new TimeSync();
    this.clocks.addSnapshot(snapshot, nowMs);
    this.interpolation.add(snapshot);
    this.otherShips.addSnapshot(snapshot, () => this.space.addSnapshot(snapshot));
    this.shots.addSnapshot(snapshot);
    this.events.add(snapshot, me);
    this.own = me ? (this.own ?? new PredictedShip(this.space, me, snapshot)) : null;
    if (me) this.own?.reconcile(me, snapshot);
    this.countTraffic(bytes.length, nowMs);
  }

  frame(nowMs: number, intent: Intent): View | null {
    const { interpolation, own } = this;
    const { newest } = interpolation;
    if (!newest) return null;
    const elapsedTicks = this.advanceClocks(nowMs, newest);
    const { predictedTick, shipTick } = this.drawn;
    const renderTick = shipTick - CREATURE_LAG_TICKS;
    const entities = interpolation.advance(renderTick, newest.paused ? MAX_FRAME_TICKS : elapsedTicks);
    const { current } = interpolation;
    const shipSnapshot = interpolation.snapshotAt(this.shownShipTick);
    const events = this.events.take(shipSnapshot.tick, current.tick);
    const ships = this.drawOtherShips(shipSnapshot, entities.ships, elapsedTicks);

    if (own && !newest.paused) this.predict(own, intent, nowMs, events);
    const me = own?.stateForFrame(predictedTick, quantizeInput(intent, 0), elapsedTicks) ?? null;
    if (me) ships.push(me);
    this.space.targets.reindex(renderTick - this.shots.maxDelay - elapsedTicks - 1);
    const creatures = this.space.smoothCorners(entities.creatures, interpolation.shownTick);
    const { turrets, pickups, slowFields, warnings } = entities;
    const seen = { ships, creatures, turrets, pickups, slowFields, warnings };
    const shots = this.shots.advance({ predictedTick, shipTick, renderTick, elapsedTicks, ships, me }, events);
    return {
      ...seen,
      map: this.transport.map,
      tick: interpolation.shownTick,
      shipTick: this.shownShipTick,
      elapsed: elapsedTicks * DT,
      paused: newest.paused,
      status: current.status,
      me,
      boostCharge: own?.boostCharge ?? 1,
      shots,
      rays: this.rays.trace(seen, (ship) => Math.round(ship === me?.id ? predictedTick : this.shownShipTick)),
      events: events.filter(({ tick }) => tick > renderTick - STALE_TICKS),
    };
  }

  /** Aim is not relayed, and would flicker if it were extrapolated. So it is taken from the interpolated ships. */
  private drawOtherShips(
    { ships, player }: Snapshot,
    interpolated: readonly ShipState[],
    elapsedTicks: number,
  ): ShipState[] {
    const others = ships
      .filter(({ id }) => id !== player.ship)
      .map((ship) => ({ ...ship, aim: (interpolated.find(({ id }) => id === ship.id) ?? ship).aim }));
    return this.otherShips.statesForFrame(others, this.shownShipTick, elapsedTicks);
  }

  /** Returns the ticks that have passed since the last frame. */
  private advanceClocks(nowMs: number, newest: Snapshot): number {
    const { clocks, drawn } = this;
    const elapsedTicks = Math.min((nowMs - drawn.atMs) / TICK_MS || 0, MAX_FRAME_TICKS);
    drawn.atMs = nowMs;
    if (newest.paused) {
      drawn.shipTick = Math.max(drawn.shipTick, newest.tick + CREATURE_LAG_TICKS);
      return 0;
    }
    clocks.advance(nowMs);
    drawn.predictedTick = Math.max(drawn.predictedTick, clocks.predictedTick);
    drawn.shipTick = Math.max(drawn.shipTick, clocks.shipTick);
    return elapsedTicks;
  }

  /** Runs the player's ship up to the predicted tick, and sends the inputs. */
  private predict(own: PredictedShip, intent: Intent, nowMs: number, events: GameEvent[]): void {
    const { predictedTick, shipTick } = this.drawn;
    const delay = clamp(predictedTick - shipTick, 0, MAX_REWIND_TICKS);
    const inputs: QuantizedInput[] = [];
    this.intents.record(intent, predictedTick);
    while (own.tick + 1 <= predictedTick) {
      const input = quantizeInput(this.intents.take(own.tick + 1), delay);
      const { boosted, fired } = own.step(input);
      const { x, y } = own.predicted;
      if (boosted) events.push({ type: "cue", cue: "boost", tick: own.tick, x, y, subject: own.confirmed.id });
      if (fired) events.push(this.shots.predict(own, delay));
      this.clocks.sentInput(own.tick, nowMs);
      inputs.push(input);
    }
    if (inputs.length === 0) return;
    const sent = inputs.slice(-MAX_INPUTS_PER_PACKET);

    this.transport.send(writeInputs({ firstTick: own.tick - sent.length + 1, inputs: sent }));
  }

  private countTraffic(bytes: number, nowMs: number): void {
    const { traffic } = this;
    traffic.bytes += bytes;
    if (nowMs - traffic.sinceMs < 1000) return;
    this.traffic = { bytes: 0, sinceMs: nowMs, bytesPerSecond: (traffic.bytes * 1000) / (nowMs - traffic.sinceMs) };
  }
}
