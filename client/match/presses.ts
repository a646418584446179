import type { Intent } from "../../shared/world/intent.ts";

/** A fast screen has frames in which no tick falls. A press in such a frame is kept for the next tick. */
export class Presses {
  private fire = false;
  private boost = false;
  private before: Pick<Intent, "fire" | "boost"> = { fire: false, boost: false };

  note({ fire, boost }: Intent): void {
    this.fire ||= fire && !this.before.fire;
    this.boost ||= boost && !this.before.boost;
    this.before = { fire, boost };
  }

  spend(intent: Intent): Intent {
    const spent = { ...intent, fire: intent.fire || this.fire, boost: intent.boost || this.boost };
    this.fire = false;
    this.boost = false;
    return spent;
  }
}
