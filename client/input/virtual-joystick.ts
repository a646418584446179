import { angleTo, distance, pointAlong, type Vec } from "../../shared/core/vector.ts";

/** The drag distance for full deflection, in CSS pixels. */
const STICK_RADIUS = 48;
const DEAD_ZONE = 7;

/** A joystick centred where the touch began. Its base follows a long drag, so that reversing direction is quick. */
export class VirtualJoystick {
  /** The touch that is using this joystick, or null. */
  pointerId: number | null = null;
  base: Vec = { x: 0, y: 0 };
  thumb: Vec = { x: 0, y: 0 };
  /** False while the touch could still be a tap. */
  dragged = false;

  start(pointerId: number, at: Vec): void {
    this.pointerId = pointerId;
    this.base = at;
    this.thumb = at;
    this.dragged = false;
  }

  drag(to: Vec): void {
    this.thumb = to;
    const magnitude = distance(this.base, to);
    if (magnitude > DEAD_ZONE) this.dragged = true;
    if (magnitude > STICK_RADIUS) this.base = pointAlong(to, angleTo(to, this.base), STICK_RADIUS);
  }

  release(): void {
    this.pointerId = null;
  }

  /** A vector whose length is at most 1. */
  get deflection(): Vec {
    if (this.pointerId === null || distance(this.base, this.thumb) <= DEAD_ZONE) return { x: 0, y: 0 };
    return { x: (this.thumb.x - this.base.x) / STICK_RADIUS, y: (this.thumb.y - this.base.y) / STICK_RADIUS };
  }
}
