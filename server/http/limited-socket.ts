import { WebSocket } from "ws";
import { Protocol } from "../core/colyseus.ts";
import type { Log } from "../core/log.ts";
import type { Metrics } from "../core/metrics.ts";
import type { Limits } from "../limits/limits.ts";
import { TokenBucket } from "../limits/token-bucket.ts";
import type { RoomTimers } from "../rooms/timers.ts";
import { isWellFormed } from "./frame-validation.ts";

export interface SocketOptions {
  limits: Limits;
  /** Added to each round trip. */
  latencyMs: number;
  timers: RoomTimers;
  log: Log;
  metrics: Metrics;
}

/** Allows for the messages that queue up during a network stall and then arrive together. */
const BURST_SECONDS = 3;

/** A WebSocket subclass that enforces the per-socket limits before Colyseus sees a message. */
export function createLimitedSocketClass({ limits, latencyMs, timers, log, metrics }: SocketOptions): typeof WebSocket {
  const { traffic } = metrics;
  const afterLatency = (action: () => void): void => {
    if (latencyMs > 0) setTimeout(action, latencyMs / 2);
    else action();
  };

  return class LimitedSocket extends WebSocket {
    readonly #messageLimit = new TokenBucket(limits.messages * BURST_SECONDS, limits.messages);
    /** Until a client acknowledges that it joined, Colyseus queues all that it is sent, without limit. */
    readonly #handshakeTimer = setTimeout(
      () => this.#terminateFor("silent"),
      timers.seatReservation * 1000 + latencyMs,
    ).unref();
    #terminated = false;

    override emit(event: string | symbol, ...args: unknown[]): boolean {
      if (event === "close") {
        clearTimeout(this.#handshakeTimer);
        afterLatency(() => super.emit(event, ...args));
        return true;
      }
      if (event !== "message" && event !== "ping" && event !== "pong") return super.emit(event, ...args);
      if (!this.#messageLimit.take()) this.#terminateFor("flooding");

      if (this.#terminated) return false;
      if (event !== "message") {
        afterLatency(() => super.emit(event, ...args));
        return true;
      }
      const frame = args[0] as Buffer;
      traffic.received += frame.length;
      if (frame[0] === Protocol.JOIN_ROOM) clearTimeout(this.#handshakeTimer);
      afterLatency(() => this.#deliver(frame));
      return true;
    }

    override send(data: Uint8Array, options?: object, sent?: (error?: Error) => void): void {
      if (this.bufferedAmount > limits.backlog * 1024) this.#terminateFor("not-reading");
      traffic.sent += data.length;
      // Copy it: Colyseus reuses the buffer for its next state patch.
      const copy = Buffer.from(data);
      afterLatency(() => super.send(copy, options ?? {}, sent));
    }

    override ping(data?: unknown, mask?: boolean, sent?: (error: Error) => void): void {
      afterLatency(() => super.ping(data, mask, sent));
    }

    override close(code?: number, reason?: string | Buffer): void {
      afterLatency(() => super.close(code, reason));
    }

    /** A room catches what its handlers throw. This catches what Colyseus throws while decoding. */
    #deliver(frame: Buffer): void {
      try {
        if (isWellFormed(frame)) super.emit("message", frame, true);
      } catch {
        this.#terminateFor("malformed");
      }
    }

    #terminateFor(reason: string): void {
      if (this.#terminated) return;
      this.#terminated = true;
      metrics.refusals.inc({ reason });
      log.info({ reason }, "a socket was cut off");
      this.terminate();
    }
  } as typeof WebSocket;
}
