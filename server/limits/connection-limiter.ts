import type { Duplex } from "node:stream";

/** Limits how many connections each address has open at once. */
export class ConnectionLimiter {
  readonly #limit: number;
  readonly #isIdle: (socket: Duplex) => boolean;
  /** Oldest first. */
  readonly #open = new Map<string, Set<Duplex>>();

  /** At the limit, the oldest connection that `isIdle` is closed to make room for a new one. */
  constructor(limit: number, isIdle: (socket: Duplex) => boolean = () => false) {
    this.#limit = limit;
    this.#isIdle = isIdle;
  }

  /** Counts the socket until it closes. Returns false, without counting it, if the address is at its limit. */
  tryAdd(address: string, socket: Duplex): boolean {
    const open = this.#open.get(address) ?? new Set();
    if (open.size >= this.#limit) {
      const idle = [...open].find(this.#isIdle);
      if (!idle) return false;
      open.delete(idle.destroy());
    }
    this.#open.set(address, open.add(socket));
    socket.once("close", () => {
      if (open.delete(socket) && open.size === 0) this.#open.delete(address);
    });
    return true;
  }
}
