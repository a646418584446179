import { DT, TICK_MS } from "../../shared/core/time.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Command } from "../../shared/match/match.ts";
import {
  MAX_INPUTS_PER_PACKET,
  type QuantizedInput,
  quantizeInput,
  writeInputs,
} from "../../shared/protocol/input-packet.ts";
import { type Snapshot, SnapshotReader } from "../../shared/protocol/snapshot.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import type { Intent } from "../../shared/sim/world/input.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { IntentSampler } from "../match/intent-sampler.ts";
import { RayTracer } from "../match/ray-tracer.ts";
import type { MatchSource, View } from "../match/view.ts";
import { ClientCollisionSpace } from "./client-collision-space.ts";
import { ClientProjectiles } from "./client-projectiles.ts";
import { EventQueue, STALE_TICKS } from "./event-queue.ts";
import { Interpolation } from "./interpolation.ts";
import type { NetStats } from "./net-stats.ts";
import { PredictedShip } from "./ship-prediction.ts";
import { TimeSync } from "./time-sync.ts";

export interface MatchTransport {
  map: ArenaMap;
  send(bytes: Uint8Array): void;
  command(command: Command): Promise<Refusal>;
}

const LONGEST_FRAME_TICKS = 30;

/** A match on a server, as one client sees it: snapshots in, inputs out, and a View for each frame. */
export class RemoteMatch implements MatchSource {
  private readonly transport: MatchTransport;
  private readonly reader = new SnapshotReader();
  private readonly others = new Interpolation();
  private readonly events = new EventQueue();
  private readonly intents = new IntentSampler();
  private readonly space: ClientCollisionSpace;
  private readonly shots: ClientProjectiles;
  private readonly rays: RayTracer;
  private clocks = new TimeSync();
  private own: PredictedShip | null = null;
  /** The clocks as last drawn. They stand still while the match is paused. */
  private drawn = { predictedTick: 0, renderTick: 0, atMs: Number.NaN };
  private traffic = { bytes: 0, sinceMs: 0, bytesPerSecond: 0 };

  constructor(transport: MatchTransport) {
    this.transport = transport;
    this.space = new ClientCollisionSpace(transport.map);
    this.shots = new ClientProjectiles(this.space);
    this.rays = new RayTracer(transport.map);
  }

  get stats(): NetStats {
    const { clocks, own, others, drawn } = this;
    return {
      pingMs: clocks.pingMs,
      jitterMs: clocks.jitterMs,
      delayMs: own ? (drawn.predictedTick - others.shown) * TICK_MS : 0,
      correctionPx: own?.correctionPx ?? 0,
      bytesPerSecond: this.traffic.bytesPerSecond,
      tickMs: others.newest?.tickMs ?? 0,
      stalled: others.holding && !others.newest?.paused,
    };
  }

  command(command: Command): Promise<Refusal> {
    return this.transport.command(command);
  }

  receive(bytes: Uint8Array, nowMs: number): void {
    const snapshot = this.reader.read(bytes);
    const me = snapshot.ships.find(({ id }) => id === snapshot.player.ship);
    // A pause breaks the tie between ticks and wall time, so the clocks find it afresh afterwards.
    if (this.others.newest?.paused) this.clocks = new TimeSync();
    this.clocks.heard(snapshot, nowMs);
    this.others.add(snapshot);
    this.space.learn(snapshot);
    this.shots.learn(snapshot);
    this.events.add(snapshot, me);
    this.own = me ? (this.own ?? new PredictedShip(this.space, me, snapshot)) : null;
    if (me) this.own?.reconcile(me, snapshot);
    this.count(bytes.length, nowMs);
  }

  frame(nowMs: number, intent: Intent): View | null {
    const { others, own } = this;
    const { newest } = others;
    if (!newest) return null;
    const elapsedTicks = this.advanceClocks(nowMs, newest);
    const { predictedTick, renderTick } = this.drawn;
    const entities = others.advance(renderTick, newest.paused ? LONGEST_FRAME_TICKS : elapsedTicks);
    const events = this.events.take(others.current.tick);

    if (own && !newest.paused) this.predict(own, intent, nowMs, events);
    const me = own?.draw(predictedTick, quantizeInput(intent, 0), elapsedTicks) ?? null;
    this.space.targets.reindex(renderTick - this.shots.maxDelay - elapsedTicks - 1);
    const ships = me ? [...entities.ships.filter(({ id }) => id !== me.id), me] : entities.ships;
    const { creatures, turrets, pickups, slowFields, warnings } = entities;
    const seen = { ships, creatures, turrets, pickups, slowFields, warnings };
    const shots = this.shots.advance({ predictedTick, renderTick, elapsedTicks, me }, events);
    return {
      ...seen,
      map: this.transport.map,
      tick: others.shown,
      elapsed: elapsedTicks * DT,
      paused: newest.paused,
      status: others.current.status,
      me,
      boostCharge: own?.boostCharge ?? 1,
      shots,
      rays: this.rays.trace(seen, (ship) => Math.round(ship === me?.id ? predictedTick : others.shown)),
      events: events.filter(({ tick }) => tick > renderTick - STALE_TICKS),
    };
  }

  /** Returns the ticks that have passed since the last frame. */
  private advanceClocks(nowMs: number, newest: Snapshot): number {
    const { clocks, drawn } = this;
    const elapsedTicks = Math.min((nowMs - drawn.atMs) / TICK_MS || 0, LONGEST_FRAME_TICKS);
    drawn.atMs = nowMs;
    if (newest.paused) {
      drawn.renderTick = Math.max(drawn.renderTick, newest.tick);
      return 0;
    }
    clocks.advance(nowMs);
    drawn.predictedTick = Math.max(drawn.predictedTick, clocks.predictedTick);
    drawn.renderTick = Math.max(drawn.renderTick, clocks.renderTick);
    return elapsedTicks;
  }

  /** Runs the player's ship up to the present, and tells the server each input that took it there. */
  private predict(own: PredictedShip, intent: Intent, nowMs: number, events: GameEvent[]): void {
    const { predictedTick, renderTick } = this.drawn;
    const delay = Math.max(0, predictedTick - renderTick);
    const inputs: QuantizedInput[] = [];
    this.intents.note(intent, predictedTick);
    while (own.tick + 1 <= predictedTick) {
      const input = quantizeInput(this.intents.take(own.tick + 1), delay);
      const { boosted, fired } = own.step(input);
      const { x, y } = own.predicted;
      if (boosted) events.push({ type: "cue", cue: "boost", tick: own.tick, x, y, subject: own.known.id });
      if (fired) events.push(this.shots.predict(own, delay));
      this.clocks.sentInput(own.tick, nowMs);
      inputs.push(input);
    }
    if (inputs.length === 0) return;
    const sent = inputs.slice(-MAX_INPUTS_PER_PACKET);
    const ackTick = (this.others.newest as Snapshot).tick;
    this.transport.send(writeInputs({ firstTick: own.tick - sent.length + 1, ackTick, inputs: sent }));
  }

  private count(bytes: number, nowMs: number): void {
    const { traffic } = this;
    traffic.bytes += bytes;
    if (nowMs - traffic.sinceMs < 1000) return;
    this.traffic = { bytes: 0, sinceMs: nowMs, bytesPerSecond: (traffic.bytes * 1000) / (nowMs - traffic.sinceMs) };
  }
}
