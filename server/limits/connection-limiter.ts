import type { Duplex } from "node:stream";

/** Limits how many connections each address has open at once. */
export class ConnectionLimiter {
  readonly #limit: number;
  readonly #open = new Map<string, number>();

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Counts the socket until it closes. Returns false, without counting it, if the address is at its limit. */
  tryAdd(address: string, socket: Duplex): boolean {
    if ((this.#open.get(address) ?? 0) >= this.#limit) return false;
    this.#adjustCount(address, 1);
    socket.once("close", () => this.#adjustCount(address, -1));
    return true;
  }

  #adjustCount(address: string, change: number): void {
    const count = (this.#open.get(address) ?? 0) + change;
    if (count === 0) this.#open.delete(address);
    else this.#open.set(address, count);
  }
}
