import type { View } from "../../client/match/view.ts";
import type { TabStorage } from "../../client/session/reconnection-store.ts";
import { Session } from "../../client/session/session.ts";
import { idle } from "../../shared/sim/world/input.ts";

export function memoryStorage(): TabStorage {
  const items = new Map<string, string>();
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => void items.set(key, value) };
}

/** The client's `Session` over a real socket, without a browser. */
export class SocketPlayer extends Session {
  intent = idle();
  /** Set it before joining to play with a profile. */
  secret: string | null = null;
  #frameTimer: NodeJS.Timeout | undefined;

  constructor(pageUrl: string, storage = memoryStorage()) {
    super({ pageUrl, storage, secret: () => this.secret });
  }

  get room() {
    if (this.state.status !== "in-room") throw new Error(`Not in a room: ${JSON.stringify(this.state)}`);
    return this.state;
  }

  get lobby() {
    return this.room.lobby;
  }

  /** The failure reason, if the player is not in a room. */
  get reason() {
    return this.state.status === "outside" ? this.state.failure?.reason : undefined;
  }

  view(): View | null {
    return this.match?.frame(performance.now(), this.intent) ?? null;
  }

  /** Runs a frame every 16 ms, which sends `intent`, until the player leaves. */
  fly(intent: Partial<typeof this.intent>): void {
    this.intent = { ...idle(), ...intent };
    this.#frameTimer ??= setInterval(() => this.view(), 16);
  }

  override leave(): Promise<void> {
    clearInterval(this.#frameTimer);
    this.#frameTimer = undefined;
    return super.leave();
  }
}
