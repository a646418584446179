import type { FailureReason } from "../../shared/protocol/lobby/failures.ts";
import type { PersonKeys } from "./person-keys.ts";

/** Past this, the oldest key is forgotten. */
const MAX_KEYS = 200;

/** The people and tabs that were kicked from a room. */
export class KickList {
  readonly #reasons = new Map<string, FailureReason>();

  get keys(): string[] {
    return [...this.#reasons.keys()];
  }

  add(keys: readonly string[], reason: FailureReason): void {
    for (const key of keys) this.#reasons.set(key, reason);
    for (const oldest of this.keys.slice(0, -MAX_KEYS)) this.#reasons.delete(oldest);
  }

  reasonFor({ person, tab }: PersonKeys): FailureReason | undefined {
    return this.#reasons.get(person) ?? this.#reasons.get(tab);
  }
}
