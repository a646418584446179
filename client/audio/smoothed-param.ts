/** A ramp starts this far ahead, because the audio thread has already rendered past `currentTime`. */
const LOOKAHEAD_SECONDS = 0.03;
const RAMP_SECONDS = 0.03;

/**
 * Changes an AudioParam by linear ramps, each starting where the last ended. It never cancels or overlaps them,
 * because Firefox then jumps to another value, which is heard as a click.
 */
export class SmoothedParam {
  readonly #param: AudioParam;
  #value: number;
  #endsAt = 0;

  constructor(param: AudioParam, value: number) {
    this.#param = param;
    this.#value = value;
  }

  /** For a value that is given again each frame. Does nothing while a ramp is waiting, so that ramps don't queue up. */
  follow(value: number, now: number): void {
    if (value !== this.#value && this.#endsAt < now + LOOKAHEAD_SECONDS + RAMP_SECONDS) this.rampTo(value, now);
  }

  /** Returns the time at which it has that value. */
  rampTo(value: number, now: number): number {
    const startsAt = Math.max(this.#endsAt, now + LOOKAHEAD_SECONDS);
    this.#endsAt = startsAt + RAMP_SECONDS;
    this.#param.setValueAtTime(this.#value, startsAt).linearRampToValueAtTime(value, this.#endsAt);
    this.#value = value;
    return this.#endsAt;
  }
}
