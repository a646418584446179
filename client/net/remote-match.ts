import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Command, Refusal } from "../../shared/protocol/commands.ts";
import { asSent, MOST_INPUTS_IN_A_PACKET, type SentInput, writeInputs } from "../../shared/protocol/input-packet.ts";
import { type Snapshot, SnapshotReader } from "../../shared/protocol/snapshot.ts";
import type { GameEvent } from "../../shared/world/events.ts";
import type { Intent } from "../../shared/world/intent.ts";
import { DT, TICK_MS } from "../../shared/world/time.ts";
import { IntentSampler } from "../match/intent-sampler.ts";
import type { NetStats } from "../match/net-stats.ts";
import { RayTracer } from "../match/ray-tracer.ts";
import type { MatchSource, View } from "../match/view.ts";
import { EventQueue, STALE_TICKS } from "./event-queue.ts";
import { Interpolation } from "./interpolation.ts";
import { KnownSpace } from "./known-space.ts";
import { OwnShip } from "./own-ship.ts";
import { Shots } from "./shots.ts";
import { TwoClocks } from "./two-clocks.ts";

export interface Link {
  map: ArenaMap;
  send(bytes: Uint8Array): void;
  command(command: Command): Promise<Refusal>;
}

const LONGEST_FRAME_TICKS = 30;

/** A match on a server, as one client sees it: snapshots in, inputs out, and a View for each frame. */
export class RemoteMatch implements MatchSource {
  private readonly link: Link;
  private readonly reader = new SnapshotReader();
  private readonly others = new Interpolation();
  private readonly events = new EventQueue();
  private readonly intents = new IntentSampler();
  private readonly space: KnownSpace;
  private readonly shots: Shots;
  private readonly rays: RayTracer;
  private clocks = new TwoClocks();
  private own: OwnShip | null = null;
  /** The clocks as last drawn. They stand still while the match is paused. */
  private drawn = { present: 0, past: 0, atMs: Number.NaN };
  private traffic = { bytes: 0, sinceMs: 0, bytesPerSecond: 0 };

  constructor(link: Link) {
    this.link = link;
    this.space = new KnownSpace(link.map);
    this.shots = new Shots(this.space);
    this.rays = new RayTracer(link.map);
  }

  get stats(): NetStats {
    const { clocks, own, others, drawn } = this;
    return {
      pingMs: clocks.pingMs,
      jitterMs: clocks.jitterMs,
      delayMs: own ? (drawn.present - others.shown) * TICK_MS : 0,
      correctionPx: own?.correctionPx ?? 0,
      bytesPerSecond: this.traffic.bytesPerSecond,
      tickMs: others.newest?.tickMs ?? 0,
      stalled: others.holding && !others.newest?.paused,
    };
  }

  command(command: Command): Promise<Refusal> {
    return this.link.command(command);
  }

  receive(bytes: Uint8Array, nowMs: number): void {
    const snapshot = this.reader.read(bytes);
    const me = snapshot.ships.find(({ id }) => id === snapshot.personal.ship);
    // A pause breaks the tie between ticks and wall time, so the clocks find it afresh afterwards.
    if (this.others.newest?.paused) this.clocks = new TwoClocks();
    this.clocks.heard(snapshot, nowMs);
    this.others.add(snapshot);
    this.space.learn(snapshot);
    this.shots.learn(snapshot);
    this.events.add(snapshot, me);
    this.own = me ? (this.own ?? new OwnShip(this.space, me, snapshot)) : null;
    if (me) this.own?.reconcile(me, snapshot);
    this.count(bytes.length, nowMs);
  }

  frame(nowMs: number, intent: Intent): View | null {
    const { others, own } = this;
    const { newest } = others;
    if (!newest) return null;
    const elapsedTicks = this.advanceClocks(nowMs, newest);
    const { present, past } = this.drawn;
    const scenery = others.advance(past, newest.paused ? LONGEST_FRAME_TICKS : elapsedTicks);
    const events = this.events.take(others.current.tick);

    if (own && !newest.paused) this.predict(own, intent, nowMs, events);
    const me = own?.draw(present, asSent(intent, 0), elapsedTicks) ?? null;
    this.space.targets.reindex(past - this.shots.deepestDelay - elapsedTicks - 1);
    const ships = me ? [...scenery.ships.filter(({ id }) => id !== me.id), me] : scenery.ships;
    const { creatures, turrets, pickups, fields, warnings } = scenery;
    const seen = { ships, creatures, turrets, pickups, fields, warnings };
    const shots = this.shots.advance({ present, past, elapsedTicks, me }, events);
    return {
      ...seen,
      map: this.link.map,
      tick: others.shown,
      elapsed: elapsedTicks * DT,
      paused: newest.paused,
      status: others.current.status,
      me,
      boostCharge: own?.boostCharge ?? 1,
      shots,
      rays: this.rays.trace(seen, (ship) => Math.round(ship === me?.id ? present : others.shown)),
      events: events.filter(({ tick }) => tick > past - STALE_TICKS),
    };
  }

  /** Returns the ticks that have passed since the last frame. */
  private advanceClocks(nowMs: number, newest: Snapshot): number {
    const { clocks, drawn } = this;
    const elapsedTicks = Math.min((nowMs - drawn.atMs) / TICK_MS || 0, LONGEST_FRAME_TICKS);
    drawn.atMs = nowMs;
    if (newest.paused) {
      drawn.past = Math.max(drawn.past, newest.tick);
      return 0;
    }
    clocks.advance(nowMs);
    drawn.present = Math.max(drawn.present, clocks.present);
    drawn.past = Math.max(drawn.past, clocks.past);
    return elapsedTicks;
  }

  /** Runs the player's ship up to the present, and tells the server each input that took it there. */
  private predict(own: OwnShip, intent: Intent, nowMs: number, events: GameEvent[]): void {
    const { present, past } = this.drawn;
    const delay = Math.max(0, present - past);
    const inputs: SentInput[] = [];
    this.intents.note(intent, present);
    while (own.tick + 1 <= present) {
      const input = asSent(this.intents.take(own.tick + 1), delay);
      const { boosted, fired } = own.step(input);
      const { x, y } = own.predicted;
      if (boosted) events.push({ type: "cue", cue: "boost", tick: own.tick, x, y, subject: own.known.id });
      if (fired) events.push(this.shots.predict(own, delay));
      this.clocks.sentInput(own.tick, nowMs);
      inputs.push(input);
    }
    if (inputs.length === 0) return;
    const sent = inputs.slice(-MOST_INPUTS_IN_A_PACKET);
    const heardTick = (this.others.newest as Snapshot).tick;
    this.link.send(writeInputs({ firstTick: own.tick - sent.length + 1, heardTick, inputs: sent }));
  }

  private count(bytes: number, nowMs: number): void {
    const { traffic } = this;
    traffic.bytes += bytes;
    if (nowMs - traffic.sinceMs < 1000) return;
    this.traffic = { bytes: 0, sinceMs: nowMs, bytesPerSecond: (traffic.bytes * 1000) / (nowMs - traffic.sinceMs) };
  }
}
