import { angleTo, distance, pointAlong, type Vec } from "../../shared/core/vector.ts";

/** How far a thumb travels for full tilt, in CSS pixels. */
const STICK_REACH = 48;
const DEAD_ZONE = 7;

/** A stick that appears under the thumb, and trails it when it slides too far, so that turning back is quick. */
export class ThumbStick {
  /** The touch that holds it, or null. */
  touch: number | null = null;
  base: Vec = { x: 0, y: 0 };
  thumb: Vec = { x: 0, y: 0 };
  /** False while the touch could still be a tap. */
  dragged = false;

  grab(touch: number, at: Vec): void {
    this.touch = touch;
    this.base = at;
    this.thumb = at;
    this.dragged = false;
  }

  drag(to: Vec): void {
    this.thumb = to;
    const reach = distance(this.base, to);
    if (reach > DEAD_ZONE) this.dragged = true;
    if (reach > STICK_REACH) this.base = pointAlong(to, angleTo(to, this.base), STICK_REACH);
  }

  letGo(): void {
    this.touch = null;
  }

  /** No longer than 1. */
  get tilt(): Vec {
    if (this.touch === null || distance(this.base, this.thumb) <= DEAD_ZONE) return { x: 0, y: 0 };
    return { x: (this.thumb.x - this.base.x) / STICK_REACH, y: (this.thumb.y - this.base.y) / STICK_REACH };
  }
}
