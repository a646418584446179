import { TICK_RATE } from "../../shared/core/time.ts";

/** Longer frames, such as the first after a hidden tab, are clamped to this many seconds. */
const MAX_FRAME_SECONDS = 0.25;

/** Turns frames of any length into steps at 60 Hz, so that effects look the same at every frame rate. */
export class EffectClock {
  /** Seconds of game time. */
  now = 0;
  /** The length of the latest frame. */
  elapsed = 0;
  /** For each step that fell within the latest frame: how far through the frame it fell, 0 to 1. */
  readonly steps: number[] = [];
  /** How much of the next step has passed. */
  fraction = 0;

  advance(seconds: number): void {
    this.elapsed = Math.min(seconds, MAX_FRAME_SECONDS);
    this.now += this.elapsed;
    const span = this.elapsed * TICK_RATE;
    const reached = this.fraction + span;
    this.steps.length = 0;
    for (let step = 1; step <= reached; step++) this.steps.push((step - this.fraction) / span);
    this.fraction = reached - this.steps.length;
  }
}
