import { clamp, lerpAngle } from "../../shared/core/vector.ts";
import { type Intent, idle } from "../../shared/sim/world/input.ts";

/** Frames and ticks don't line up, so this resamples the intent of each frame into an intent for each tick. */
export class IntentSampler {
  private before = { intent: idle(), clock: 0 };
  private now = this.before;
  private firePressed = false;
  private boostPressed = false;

  /** `clock` is the fractional tick of the frame. */
  record(intent: Intent, clock: number): void {
    this.before = this.now;
    this.now = { intent: { ...intent }, clock };
    // A fast screen has frames in which no tick falls. A press in one of those is kept for the next tick.
    this.firePressed ||= intent.fire && !this.before.intent.fire;
    this.boostPressed ||= intent.boost && !this.before.intent.boost;
  }

  take(tick: number): Intent {
    const { before, now } = this;
    const share = clamp((tick - before.clock) / (now.clock - before.clock) || 0, 0, 1);
    const intent = {
      ...now.intent,
      // Held fire is aimed where the pointer was at the tick. A fresh click goes exactly where it was clicked.
      aim: before.intent.fire ? lerpAngle(before.intent.aim, now.intent.aim, share) : now.intent.aim,
      fire: now.intent.fire || this.firePressed,
      boost: now.intent.boost || this.boostPressed,
    };
    this.firePressed = false;
    this.boostPressed = false;
    return intent;
  }
}
