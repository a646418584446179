import { TICK_MS } from "../../shared/core/time.ts";
import type { Match } from "../../shared/match/match.ts";
import { readInputs } from "../../shared/protocol/input-packet.ts";
import { motionOf, type ShipMotion } from "../../shared/protocol/ship-motion.ts";
import { type PlayerState, SnapshotWriter } from "../../shared/protocol/snapshot.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";
import type { Input } from "../../shared/sim/world/input.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "../../shared/sim/world/net-timing.ts";
import { shipById } from "../../shared/sim/world/world.ts";
import { EventBuffer } from "./event-buffer.ts";
import { InputJitterBuffer } from "./input-jitter-buffer.ts";
import { SnapshotChunks } from "./snapshot-chunks.ts";
import { Subscription } from "./subscription.ts";

/** One client's socket. */
export interface ClientTransport {
  /** The bytes are overwritten after it returns. */
  send(bytes: Uint8Array): void;
  /** The longest recent round trip, as the server timed it. */
  roundTripMs(): number;
}

interface Connection {
  /** 0 for a spectator. */
  ship: number;
  transport: ClientTransport;
  inputs: InputJitterBuffer;
  newestInputAtMs: number;
  snapshots: SnapshotWriter;
  subscription: Subscription;
}

const NO_SHIP = { x: 0, y: 0, vx: 0, vy: 0, boostCooldown: 0, cooldown: 0, rayGrowth: 0 };
const TICK_COST_SMOOTHING = 0.05;
/** How far a client's delay may exceed its round trip, in ticks. It covers slow frames, and jitter that pings miss. */
const DELAY_ALLOWANCE = 4;

/** Runs one match for its clients: inputs in, snapshots out. It knows nothing of sockets or rooms. */
export class MatchReplicator {
  paused = false;
  private readonly match: Match;
  private readonly connections = new Map<string, Connection>();
  private readonly inputs = new Map<number, Input>();
  private readonly eventBuffer = new EventBuffer();
  private readonly chunks: SnapshotChunks;
  private pausedTicks = 0;
  private tickMs = 0;
  private lastTickDueMs = 0;

  constructor(match: Match) {
    this.match = match;
    this.chunks = new SnapshotChunks(match.world);
  }

  /** Connecting a key again resets its deltas, so its client must start a new `RemoteMatch`. */
  connect(key: string, ship: number, transport: ClientTransport): void {
    const snapshots = new SnapshotWriter();
    this.connections.set(key, {
      ship,
      transport,
      inputs: new InputJitterBuffer(),
      newestInputAtMs: 0,
      snapshots,
      subscription: new Subscription(this.chunks.grid),
    });
  }

  disconnect(key: string): void {
    this.connections.delete(key);
  }

  /** Returns whether the packet moves, fires or boosts. Aim doesn't count: it also changes when a ship is pushed. */
  receive(key: string, bytes: Uint8Array, nowMs: number): boolean {
    const connection = this.connections.get(key);
    const packet = connection?.ship ? readInputs(bytes) : null;
    if (!connection || !packet) return false;
    const dueIn = Math.max(0, 1 - (nowMs - this.lastTickDueMs) / TICK_MS);
    connection.inputs.add(packet, this.match.world.tick + 1, dueIn);
    connection.newestInputAtMs = nowMs;
    return packet.inputs.some(({ moveX, moveY, fire, boost }) => fire || boost || moveX !== 0 || moveY !== 0);
  }

  /** Call 60 times a second, paused or not, with the time at which the tick was due. */
  tick(dueMs: number): void {
    this.lastTickDueMs = dueMs;
    const began = performance.now();
    if (!this.paused) this.advance();
    const count = this.paused ? ++this.pausedTicks : this.match.world.tick;
    if (count % SNAPSHOT_INTERVAL_TICKS === 0) this.broadcast();
    this.tickMs += (performance.now() - began - this.tickMs) * TICK_COST_SMOOTHING;
  }

  private advance(): void {
    const { match, inputs } = this;
    inputs.clear();
    for (const connection of this.connections.values()) {
      const maxDelay = connection.transport.roundTripMs() / TICK_MS + DELAY_ALLOWANCE;
      const input = connection.inputs.take(match.world.tick + 1, maxDelay);
      if (input) inputs.set(connection.ship, input);
    }
    this.eventBuffer.add(match.world, match.advance(inputs));
  }

  private broadcast(): void {
    const { chunks } = this;
    const { world } = this.match;
    const header = { tick: world.tick, tickMs: this.tickMs, paused: this.paused, status: world.mode.status };
    chunks.encode(header, this.motions(), this.eventBuffer.flush(world));
    for (const connection of this.connections.values()) {
      const { subscription, snapshots, transport, inputs } = connection;
      const ship = shipById(world, connection.ship);
      subscription.update(ship, world.tick, chunks.partitioned);
      transport.send(snapshots.write(this.playerState(connection, ship), chunks.chunksFor(subscription)));
      inputs.startReport();
    }
  }

  private motions(): ShipMotion[] {
    const { ships, tick } = this.match.world;
    const buffers = new Map<number, InputJitterBuffer>();
    for (const { ship, inputs } of this.connections.values()) buffers.set(ship, inputs);
    return ships.map((ship) => motionOf(ship, tick, buffers.get(ship.id)?.upcomingMoves(tick + 1) ?? ship.queuedMoves));
  }

  private playerState({ ship, inputs, newestInputAtMs }: Connection, state: Ship | undefined): PlayerState {
    const { x, y, vx, vy, boostCooldown, cooldown, rayGrowth } = state ?? NO_SHIP;
    const { minSlackTick, slack, newestTick } = inputs;
    const newestAgeMs = newestTick === 0 ? 0 : this.lastTickDueMs - newestInputAtMs;
    return { ship, x, y, vx, vy, boostCooldown, cooldown, rayGrowth, minSlackTick, slack, newestTick, newestAgeMs };
  }
}
