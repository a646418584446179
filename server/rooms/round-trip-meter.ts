import type { WebSocket } from "ws";

const PING_INTERVAL_MS = 500;
const SAMPLES = 8;

/** Times WebSocket pings. The browser answers them itself, so no script in the page can change the result. */
export class RoundTripMeter {
  /** The longest of the recent round trips, or 0 before the first. */
  maxMs = 0;
  readonly #socket: WebSocket;
  #samples: number[] = [];
  #pings = 0;
  /** When the ping that is not yet answered was sent. */
  #sentAtMs: number | null = null;
  #timer: NodeJS.Timeout | undefined;

  constructor(socket: WebSocket) {
    this.#socket = socket;
    socket.on("pong", (payload) => this.#onPong(payload));
    socket.once("close", () => clearTimeout(this.#timer));
    this.#ping();
  }

  #ping(): void {
    if (this.#socket.readyState !== this.#socket.OPEN) return;
    this.#sentAtMs = performance.now();
    this.#socket.ping(String(++this.#pings));
  }

  #onPong(payload: Buffer): void {
    // Colyseus sends pings of its own, and a client may send a pong that nobody asked for.
    if (this.#sentAtMs === null || payload.toString() !== String(this.#pings)) return;
    this.#samples = [...this.#samples, performance.now() - this.#sentAtMs].slice(-SAMPLES);
    this.maxMs = Math.max(...this.#samples);
    this.#sentAtMs = null;
    this.#timer = setTimeout(() => this.#ping(), PING_INTERVAL_MS).unref();
  }
}
