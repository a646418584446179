import { distanceToSegment, length, type Vec } from "../../shared/core/vector.ts";

const ORIGIN: Vec = { x: 0, y: 0 };

/** How near one entity came to another on a screen. The motion between two frames is taken to be straight. */
export class ClosestApproach {
  readonly firstMs: number;
  minDistance = Number.POSITIVE_INFINITY;
  closestAtMs = 0;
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
    if (gap >= this.minDistance) return;
    this.minDistance = gap;
    this.closestAtMs = nowMs;
  }
}
