import { distanceToSegment, length, type Vec } from "../../shared/core/vector.ts";

const ORIGIN: Vec = { x: 0, y: 0 };

/** How near one thing came to another on a screen, with the motion between frames filled in as the eye would. */
export class Approach {
  readonly firstMs: number;
  least = Number.POSITIVE_INFINITY;
  leastAtMs = 0;
  /** Whether it was still getting nearer when it was last drawn. */
  closing = true;
  private last: Vec | null = null;

  constructor(nowMs: number) {
    this.firstMs = nowMs;
  }

  add(thing: Vec, target: Vec, nowMs: number): void {
    const offset = { x: thing.x - target.x, y: thing.y - target.y };
    const gap = distanceToSegment(ORIGIN, this.last ?? offset, offset);
    this.closing = length(offset.x, offset.y) <= gap + 0.01;
    this.last = offset;
    if (gap >= this.least) return;
    this.least = gap;
    this.leastAtMs = nowMs;
  }
}
