import type { InputPacket, QuantizedInput } from "../../shared/protocol/input-packet.ts";
import { type Input, idle, type MoveInput } from "../../shared/sim/world/input.ts";
import { CREATURE_LAG_TICKS, RELAYED_TICKS } from "../../shared/sim/world/net-timing.ts";

/** An input may be queued up to a third of a second before its tick. */
const MAX_EARLY_TICKS = 20;
/** When inputs stop, a ship repeats the last one for this long, and then coasts. */
const REPEAT_INPUT_TICKS = 20;

/**
 * The jitter buffer for one player's inputs. Each waits for the tick that it names. A ship takes exactly one a tick,
 * so no number of extra, early or late inputs makes it move or fire any faster.
 */
export class InputJitterBuffer {
  /** Since `startReport`: the input that had the least time to spare, and that time in ticks. Negative is late. */
  minSlackTick = 0;
  slack = 0;
  newestTick = 0;
  private reporting = false;
  private readonly waiting = new Map<number, QuantizedInput>();
  private last: QuantizedInput | null = null;
  private lastAt = 0;
  /** Presses that came too late for their tick. They are applied at the next tick, so that no tap is lost. */
  private lateFire = false;
  private lateBoost = false;

  /** `nextTick` is the first tick that hasn't been simulated, and it is due in `dueIn` ticks. */
  add({ firstTick, inputs }: InputPacket, nextTick: number, dueIn: number): void {
    const slack = firstTick - nextTick + dueIn;
    if (!this.reporting || slack < this.slack) {
      this.minSlackTick = firstTick;
      this.slack = slack;
      this.reporting = true;
    }
    this.newestTick = firstTick + inputs.length - 1;
    inputs.forEach((input, index) => {
      const tick = firstTick + index;
      if (tick >= nextTick && tick < nextTick + MAX_EARLY_TICKS) {
        // The first input for a tick is final. Otherwise a client could have a false move relayed, and then replace it.
        if (!this.waiting.has(tick)) this.waiting.set(tick, input);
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

  /** The input for a tick, with its claimed delay cut to `maxDelay`. */
  take(tick: number, maxDelay: number): Input | null {
    const due = this.waiting.get(tick);
    if (due) {
      this.waiting.delete(tick);
      this.last = due;
      this.lastAt = tick;
    }
    const last = this.repeated(tick);
    if (!last) return null;
    const input = {
      ...last,
      fire: last.fire || this.lateFire,
      boost: last.boost || this.lateBoost,
      delay: Math.min(last.delay, maxDelay),
      creatureLag: CREATURE_LAG_TICKS,
    };
    this.lateFire = false;
    this.lateBoost = false;
    return input;
  }

  /** The moves that the ship will make from a tick on, if no more inputs come. */
  upcomingMoves(nextTick: number): MoveInput[] {
    let move: MoveInput = this.repeated(nextTick) ?? idle();
    const moves: MoveInput[] = [];
    for (let tick = nextTick; tick < nextTick + RELAYED_TICKS; tick++) {
      move = this.waiting.get(tick) ?? move;
      moves.push(move);
    }
    return moves;
  }

  private repeated(tick: number): QuantizedInput | null {
    return tick - this.lastAt > REPEAT_INPUT_TICKS ? null : this.last;
  }
}
