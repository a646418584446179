import type { InputPacket, QuantizedInput } from "../../shared/protocol/input-packet.ts";
import type { Input } from "../../shared/sim/world/input.ts";

/** An input may be queued up to a third of a second before its tick. */
const MAX_EARLY_TICKS = 20;
/** With nothing from its pilot, a ship keeps to its last input for this long, and then coasts. */
const REPEAT_INPUT_TICKS = 20;
/** What an honest client adds to its round trip by drawing between snapshots and leaving room for jitter. */
const INTERPOLATION_ALLOWANCE = 10;

/**
 * One player's inputs, each waiting for the tick that it names. A ship takes exactly one a tick,
 * so no number of extra, early or late inputs makes it move or fire any faster.
 */
export class InputBuffer {
  /** Since `startReport`: the input that had the least time to spare, and how many ticks. Negative is late. */
  minSlackTick = 0;
  slack = 0;
  newestTick = 0;
  private reporting = false;

  private readonly waiting = new Map<number, QuantizedInput>();
  private last: QuantizedInput | null = null;
  private lastAt = 0;
  /** Presses that came too late for their tick. They still happen, since a lost tap feels broken. */
  private lateFire = false;
  private lateBoost = false;

  /** `nextTick` is the first tick that hasn't been simulated. */
  add({ firstTick, ackTick, inputs }: InputPacket, nextTick: number): void {
    if (!this.reporting || firstTick - nextTick < this.slack) {
      this.minSlackTick = firstTick;
      this.slack = firstTick - nextTick;
      this.reporting = true;
    }
    this.newestTick = firstTick + inputs.length - 1;

    inputs.forEach((claimed, index) => {
      const tick = firstTick + index;
      const onTime = tick >= nextTick && tick < nextTick + MAX_EARLY_TICKS;
      // From the snapshot that the client had last heard to the tick that its input runs is a trip that we timed.
      const measured = Math.max(0, (onTime ? tick : nextTick) - ackTick) + INTERPOLATION_ALLOWANCE;
      const input = { ...claimed, delay: Math.min(claimed.delay, measured) };
      if (onTime) {
        this.waiting.set(tick, input);
        return;
      }
      this.lateFire ||= input.fire && !this.last?.fire;
      this.lateBoost ||= input.boost && !this.last?.boost;
      this.last = input;
      this.lastAt = nextTick;
    });
  }

  startReport(): void {
    this.reporting = false;
  }

  take(tick: number): Input | null {
    const due = this.waiting.get(tick);
    if (due) {
      this.waiting.delete(tick);
      this.last = due;
      this.lastAt = tick;
    }
    if (!this.last || tick - this.lastAt > REPEAT_INPUT_TICKS) return null;
    if (!this.lateFire && !this.lateBoost) return this.last;
    const input = { ...this.last, fire: this.last.fire || this.lateFire, boost: this.last.boost || this.lateBoost };
    this.lateFire = false;
    this.lateBoost = false;
    return input;
  }
}
