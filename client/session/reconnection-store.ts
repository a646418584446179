import { RULES_VERSION } from "../../shared/protocol/version.ts";

export type TabStorage = Pick<Storage, "getItem" | "setItem">;

const KEY = "emberdeep.seat";
const VERSION = 1;

/** Keeps the reconnection token across a reload. With damaged or blocked storage, a reload loses the seat. */
export class ReconnectionStore {
  readonly visitor: string;
  readonly #storage: TabStorage | undefined;
  #token: string | null;

  constructor(storage: TabStorage | undefined) {
    this.#storage = storage;
    const stored = this.#read();
    const text = (value: unknown, shape: RegExp): string | null =>
      typeof value === "string" && shape.test(value) ? value : null;
    this.visitor = text(stored.visitor, /^[\w-]{1,64}$/) ?? crypto.getRandomValues(new Uint32Array(3)).join("-");
    // During a rolling update, a reload can bring a build that could not read the old room's snapshots.
    this.#token = stored.rules === RULES_VERSION ? text(stored.token, /^\w+:[\w-]{1,64}$/) : null;
  }

  /** Colyseus's reconnection token for the seat held, which begins with the room's code and a colon. */
  get token(): string | null {
    return this.#token;
  }

  set token(token: string | null) {
    this.#token = token;
    try {
      this.#storage?.setItem(
        KEY,
        JSON.stringify({ version: VERSION, rules: RULES_VERSION, visitor: this.visitor, token }),
      );
    } catch {
      // The token is still in memory, so reconnecting works until the page is reloaded.
    }
  }

  #read(): { visitor?: unknown; token?: unknown; rules?: unknown } {
    try {
      const stored = JSON.parse(this.#storage?.getItem(KEY) ?? "{}");
      return stored.version === VERSION ? stored : {};
    } catch {
      return {};
    }
  }
}
