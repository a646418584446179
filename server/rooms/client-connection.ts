import type { Client } from "colyseus";
import type { WebSocket } from "ws";
import { CHANNELS, type RoomMessages } from "../../shared/protocol/lobby/messages.ts";
import { TokenBucket } from "../limits/token-bucket.ts";
import type { MemberState } from "./lobby-state.ts";
import { RoundTripMeter } from "./round-trip-meter.ts";
import type { RunningMatch } from "./running-match.ts";

const REQUEST_BURST = 40;
const REQUESTS_PER_SECOND = 10;

/** The server's side of one member's connection to a room. */
export class ClientConnection {
  readonly client: Client;
  readonly member: MemberState;
  readonly requestLimit = new TokenBucket(REQUEST_BURST, REQUESTS_PER_SECOND);
  readonly #roundTrip: RoundTripMeter;
  #running: RunningMatch | null = null;
  #ship = 0;
  #channel = 0;

  constructor(client: Client, member: MemberState) {
    this.member = member;
    this.client = client;
    this.#roundTrip = new RoundTripMeter(client.ref as WebSocket);
  }

  send<Type extends keyof RoomMessages>(type: Type, message: RoomMessages[Type]): void {
    this.client.send(type, message);
  }

  /** Sets the match that the client receives snapshots of, and the ship that its inputs control. */
  attach(running: RunningMatch | null, ship: number): void {
    if (running === this.#running && ship === this.#ship) return;
    this.disconnect();
    this.#running = running;
    this.#ship = ship;
    const channel = (this.#channel + 1) % CHANNELS;
    this.#channel = channel;
    this.send("match", running && { map: running.match.world.map, channel });
    running?.replicator.connect(this.client.sessionId, ship, {
      send: (bytes) => this.client.sendBytes(channel, bytes),
      roundTripMs: () => this.#roundTrip.maxMs,
    });
  }

  /** Returns whether the player is moving, firing or boosting. */
  receive(channel: number, bytes: Uint8Array): boolean {
    return (
      channel === this.#channel &&
      Boolean(this.#running?.replicator.receive(this.client.sessionId, bytes, performance.now()))
    );
  }

  disconnect(): void {
    this.#running?.replicator.disconnect(this.client.sessionId);
    this.#running = null;
  }
}
