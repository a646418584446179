import type { Duplex } from "node:stream";
import { TokenBucket } from "./token-bucket.ts";

const MAX_ADDRESSES = 50_000;

/** So many a minute for each address. */
export class AddressRate {
  readonly #perMinute: number;
  /** Least recently used first. */
  readonly #buckets = new Map<string, TokenBucket>();

  constructor(perMinute: number) {
    this.#perMinute = perMinute;
  }

  take(address: string): boolean {
    const bucket = this.#buckets.get(address) ?? new TokenBucket(this.#perMinute, this.#perMinute / 60);
    this.#buckets.delete(address);
    this.#forgetIdle();
    this.#buckets.set(address, bucket);
    return bucket.take();
  }

  giveBack(address: string): void {
    this.#buckets.get(address)?.giveBack();
  }

  #forgetIdle(): void {
    for (const [address, bucket] of this.#buckets) {
      if (this.#buckets.size < MAX_ADDRESSES && !bucket.isFull()) return;
      this.#buckets.delete(address);
    }
  }
}

/** So many open at once for each address. */
export class AddressSockets {
  readonly #limit: number;
  readonly #open = new Map<string, number>();

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Counts the socket until it closes, unless it is one too many. */
  admit(address: string, socket: Duplex): boolean {
    if ((this.#open.get(address) ?? 0) >= this.#limit) return false;
    this.#count(address, 1);
    socket.once("close", () => this.#count(address, -1));
    return true;
  }

  #count(address: string, change: number): void {
    const count = (this.#open.get(address) ?? 0) + change;
    if (count === 0) this.#open.delete(address);
    else this.#open.set(address, count);
  }
}
