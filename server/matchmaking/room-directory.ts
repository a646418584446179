import { LocalDriver } from "../core/colyseus.ts";
import type { RoomRecord } from "../rooms/room-metadata.ts";

const MAX_CLOSED_CODES = 2000;

/** Looks up rooms: Colyseus's driver for this process's rooms, plus the codes of recently closed ones. */
export class RoomDirectory extends LocalDriver {
  readonly #closedCodes = new Set<string>();

  /** False while other processes may have rooms that this one can't see. */
  get isComplete(): boolean {
    return true;
  }

  async all(): Promise<RoomRecord[]> {
    return [...this.rooms] as RoomRecord[];
  }

  async find(code: string): Promise<RoomRecord | undefined> {
    return this.rooms.find(({ roomId }) => roomId === code) as RoomRecord | undefined;
  }

  async hasClosed(code: string): Promise<boolean> {
    return this.#closedCodes.has(code);
  }

  override remove(code: string): boolean {
    if (!super.remove(code)) return false;
    this.#closedCodes.add(code);
    for (const oldest of this.#closedCodes) {
      if (this.#closedCodes.size <= MAX_CLOSED_CODES) break;
      this.#closedCodes.delete(oldest);
    }
    return true;
  }
}
