import type { Vec } from "../../shared/core/vector.ts";
import type { DrawContext } from "../drawing/draw-context.ts";

interface Ripple extends Vec {
  reach: number;
  beganAt: number;
}

const SECONDS = 0.6;
const MAX_SHIFT_PX = 11;

/** Rings of refraction that spread from a blast. They bend only the cavern, so nothing that can hurt is displaced. */
export class Ripples {
  private alive: Ripple[] = [];

  /** When all the shaders' slots are taken, it replaces the smallest ripple, if that is smaller. */
  add({ clock, ripples: slots }: DrawContext, { x, y }: Vec, reach: number): void {
    this.alive = [...this.alive, { x, y, reach, beganAt: clock.now }]
      .sort((a, b) => b.reach - a.reach)
      .slice(0, slots.length);
  }

  draw({ clock, camera, ripples: slots }: DrawContext): void {
    this.alive = this.alive.filter(({ beganAt }) => clock.now - beganAt < SECONDS);
    if (camera.reducedMotion) return;
    for (const [slot, { x, y, reach, beganAt }] of this.alive.entries()) {
      const left = 1 - (clock.now - beganAt) / SECONDS;
      slots[slot] = [x, y, reach * (1 - left * left), MAX_SHIFT_PX * left];
    }
  }
}
