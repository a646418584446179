const PASS_MS = 60_000;

/** Lets an operator's profile in as a spectator of a room that is locked or full, for a minute. */
export class WatchPasses {
  readonly #passes = new Set<string>();

  grant(room: string, profileId: string): void {
    const pass = `${room} ${profileId}`;
    this.#passes.add(pass);
    setTimeout(() => this.#passes.delete(pass), PASS_MS).unref();
  }

  has(room: string, profileId: string): boolean {
    return this.#passes.has(`${room} ${profileId}`);
  }
}
