import type { Match } from "../../shared/match/match.ts";
import { readInputs } from "../../shared/protocol/input-packet.ts";
import { BodyWriter, type PlayerState, SnapshotWriter } from "../../shared/protocol/snapshot.ts";
import type { Input } from "../../shared/sim/world/input.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "../../shared/sim/world/net-timing.ts";
import { shipById } from "../../shared/sim/world/world.ts";
import { catchUp, EventBuffer } from "./event-buffer.ts";
import { InputBuffer } from "./input-buffer.ts";

interface Connection {
  /** 0 for a spectator. */
  ship: number;
  send(bytes: Uint8Array): void;
  inputs: InputBuffer;
  newestInputAtMs: number;
  snapshots: SnapshotWriter;
  /** It has had its first, complete snapshot, and can follow the shared differences. */
  caughtUp: boolean;
}

const NO_SHIP = { x: 0, y: 0, vx: 0, vy: 0, boostCooldown: 0, cooldown: 0, rayGrowth: 0 };
const TICK_COST_SMOOTHING = 0.05;

/** Runs one match for its clients: inputs in, snapshots out. It knows nothing of sockets or rooms. */
export class MatchHost {
  paused = false;
  private readonly match: Match;
  private readonly connections = new Map<string, Connection>();
  private readonly inputs = new Map<number, Input>();
  private readonly eventBuffer = new EventBuffer();
  private readonly bodies = new BodyWriter();
  private pausedBeats = 0;
  private tickMs = 0;

  constructor(match: Match) {
    this.match = match;
  }

  /** Connecting a key again starts it afresh, as its client must. */
  connect(key: string, ship: number, send: (bytes: Uint8Array) => void): void {
    const snapshots = new SnapshotWriter();
    this.connections.set(key, {
      ship,
      send,
      inputs: new InputBuffer(),
      newestInputAtMs: 0,
      snapshots,
      caughtUp: false,
    });
  }

  disconnect(key: string): void {
    this.connections.delete(key);
  }

  receive(key: string, bytes: Uint8Array): void {
    const connection = this.connections.get(key);
    const packet = connection?.ship ? readInputs(bytes) : null;
    if (!connection || !packet) return;
    connection.inputs.add(packet, this.match.world.tick + 1);
    connection.newestInputAtMs = performance.now();
  }

  /** Call 60 times a second, paused or not. */
  tick(): void {
    const began = performance.now();
    if (!this.paused) this.advance();
    const beat = this.paused ? ++this.pausedBeats : this.match.world.tick;
    if (beat % SNAPSHOT_INTERVAL_TICKS === 0) this.broadcast();
    this.tickMs += (performance.now() - began - this.tickMs) * TICK_COST_SMOOTHING;
  }

  private advance(): void {
    const { match, inputs } = this;
    inputs.clear();
    for (const connection of this.connections.values()) {
      const input = connection.inputs.take(match.world.tick + 1);
      if (input) inputs.set(connection.ship, input);
    }
    this.eventBuffer.gather(match.world, match.advance(inputs));
  }

  /** The body is encoded once, however many clients there are. */
  private broadcast(): void {
    const { world } = this.match;
    const header = { tick: world.tick, tickMs: this.tickMs, paused: this.paused, status: world.mode.status };
    const changes = this.bodies.write(header, world, this.eventBuffer.publish(world));
    let whole: Uint8Array | null = null;
    const nowMs = performance.now();
    for (const connection of this.connections.values()) {
      let body = changes;
      if (!connection.caughtUp) {
        whole ??= new BodyWriter().write(header, world, catchUp(world));
        body = whole;
        connection.caughtUp = true;
      }
      connection.send(connection.snapshots.write(this.player(connection, nowMs), body));
      connection.inputs.startReport();
    }
  }

  private player({ ship, inputs, newestInputAtMs }: Connection, nowMs: number): PlayerState {
    const { x, y, vx, vy, boostCooldown, cooldown, rayGrowth } = shipById(this.match.world, ship) ?? NO_SHIP;
    const { minSlackTick, slack, newestTick } = inputs;
    const newestAgeMs = newestTick === 0 ? 0 : nowMs - newestInputAtMs;
    return { ship, x, y, vx, vy, boostCooldown, cooldown, rayGrowth, minSlackTick, slack, newestTick, newestAgeMs };
  }
}
