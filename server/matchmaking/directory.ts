import { LocalDriver } from "../colyseus.ts";
import type { PostedRoom } from "../rooms/room-metadata.ts";

const CLOSED_CODES_KEPT = 2000;

/** Where rooms are looked up: Colyseus's driver for this process's rooms, with a memory of those that closed. */
export class Directory extends LocalDriver {
  readonly #closed = new Set<string>();

  /** False while there may be rooms that cannot be seen from here. */
  get complete(): boolean {
    return true;
  }

  async all(): Promise<PostedRoom[]> {
    return [...this.rooms] as PostedRoom[];
  }

  async find(code: string): Promise<PostedRoom | undefined> {
    return this.rooms.find(({ roomId }) => roomId === code) as PostedRoom | undefined;
  }

  async hasClosed(code: string): Promise<boolean> {
    return this.#closed.has(code);
  }

  override remove(code: string): boolean {
    if (!super.remove(code)) return false;
    this.#closed.add(code);
    for (const oldest of this.#closed) {
      if (this.#closed.size <= CLOSED_CODES_KEPT) break;
      this.#closed.delete(oldest);
    }
    return true;
  }
}
