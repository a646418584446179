import { WebSocket } from "ws";
import { Protocol } from "../colyseus.ts";
import type { Limits } from "../limits/limits.ts";
import { TokenBucket } from "../limits/token-bucket.ts";
import type { Log } from "../log.ts";
import type { Metrics } from "../metrics.ts";
import type { RoomTimers } from "../rooms/timers.ts";
import { isWellFormed } from "./frames.ts";

export interface SocketRules {
  limits: Limits;
  /** Added to each round trip. */
  latencyMs: number;
  timers: RoomTimers;
  log: Log;
  metrics: Metrics;
}

/** The allowance for the messages that pile up during a stall and arrive together. */
const BURST_SECONDS = 3;

/** A kind of WebSocket that holds its client to the limits, whatever Colyseus makes of the messages. */
export function guardedSocket({ limits, latencyMs, timers, log, metrics }: SocketRules): typeof WebSocket {
  const { traffic } = metrics;
  const afterLatency = (act: () => void): void => {
    if (latencyMs > 0) setTimeout(act, latencyMs / 2);
    else act();
  };

  return class GuardedSocket extends WebSocket {
    readonly #allowance = new TokenBucket(limits.messages * BURST_SECONDS, limits.messages);
    /** Until a client acknowledges that it joined, Colyseus queues all that it is sent, without limit. */
    readonly #handshake = setTimeout(() => this.#cutOff("silent"), timers.seat * 1000 + latencyMs).unref();
    #cut = false;

    override emit(event: string | symbol, ...args: unknown[]): boolean {
      if (event === "close") {
        clearTimeout(this.#handshake);
        afterLatency(() => super.emit(event, ...args));
        return true;
      }
      if (event !== "message" && event !== "ping" && event !== "pong") return super.emit(event, ...args);
      if (!this.#allowance.take()) this.#cutOff("flooding");

      if (this.#cut) return false;
      if (event !== "message") return super.emit(event, ...args);
      const frame = args[0] as Buffer;
      traffic.received += frame.length;
      if (frame[0] === Protocol.JOIN_ROOM) clearTimeout(this.#handshake);
      afterLatency(() => this.#deliver(frame));
      return true;
    }

    override send(data: Uint8Array, options?: object, sent?: (error?: Error) => void): void {
      if (this.bufferedAmount > limits.backlog * 1024) this.#cutOff("not-reading");
      traffic.sent += data.length;
      // Colyseus writes its next state patch into the same memory.
      const own = Buffer.from(data);
      afterLatency(() => super.send(own, options ?? {}, sent));
    }

    override close(code?: number, reason?: string | Buffer): void {
      afterLatency(() => super.close(code, reason));
    }

    /** A room catches what its handlers throw. This catches what Colyseus throws while decoding. */
    #deliver(frame: Buffer): void {
      try {
        if (isWellFormed(frame)) super.emit("message", frame, true);
      } catch {
        this.#cutOff("malformed");
      }
    }

    #cutOff(reason: string): void {
      if (this.#cut) return;
      this.#cut = true;
      metrics.refusals.inc({ reason });
      log.info({ reason }, "a socket was cut off");
      this.terminate();
    }
  } as typeof WebSocket;
}
