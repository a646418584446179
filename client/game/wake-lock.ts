/** Keeps the screen on. The system sees no activity from a gamepad player or a spectator, and would turn it off. */
export class ScreenWakeLock {
  readonly #api: WakeLock | undefined;
  #held: Promise<WakeLockSentinel | null> | null = null;

  /** Browsers have the API only over HTTPS and on localhost. */
  constructor(api: WakeLock | undefined) {
    this.#api = api;
  }

  /** A hidden page loses its lock, so pass false while it is hidden. */
  set(wanted: boolean): void {
    if (wanted) {
      // A battery saver or a permissions policy may refuse. The game goes on without the lock.
      this.#held ??= this.#api?.request("screen").catch(() => null) ?? null;
      return;
    }
    void this.#held?.then((lock) => lock?.release());
    this.#held = null;
  }
}
