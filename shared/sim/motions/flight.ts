import type { Mask } from "../../content/sides.ts";
import { DT } from "../../core/time.ts";
import { length, type Vec } from "../../core/vector.ts";
import type { Velocity } from "../physics/steering.ts";
import type { RewindQuery } from "../physics/target-index.ts";

/** All that changes as a shot flies. The server's projectiles, a client's copies and a laser's tracer are all flights. */
export class Flight implements Vec, Velocity, RewindQuery {
  x = 0;
  y = 0;
  headingX = 1;
  headingY = 0;
  /** A rocket's own velocity. */
  vx = 0;
  vy = 0;
  /** What the motions add up to in this step. */
  moveX = 0;
  moveY = 0;
  /** Steps flown, the current one included. */
  age = 0;
  /** Seconds that had passed on the periodic motions' clock before it set out. Only a laser's tracer has any. */
  clockOffset = 0;
  /** A rocket's one target, or 0. */
  lock = 0;
  /** The target that a homing motion turned toward in the latest step, or 0. */
  sensed = 0;
  mask: Mask = 0;
  tick = 0;
  ignoredId = 0;

  get seconds(): number {
    return this.age * DT;
  }

  get clock(): number {
    return this.clockOffset + this.age * DT;
  }

  launchFrom(from: Vec, angle: number, ballistics: { engine: { speed: number } | null }): this {
    this.x = from.x;
    this.y = from.y;
    this.headingX = Math.cos(angle);
    this.headingY = Math.sin(angle);
    this.vx = this.headingX * (ballistics.engine?.speed ?? 0);
    this.vy = this.headingY * (ballistics.engine?.speed ?? 0);
    this.age = 0;
    return this;
  }

  /** Adds to this step's move: so far along the heading, and so far to its right. */
  push(along: number, aside: number): void {
    this.moveX += this.headingX * along - this.headingY * aside;
    this.moveY += this.headingY * along + this.headingX * aside;
  }

  /** Turns to face along a vector of any length. */
  head(x: number, y: number): void {
    const span = length(x, y);
    if (span === 0) return;
    this.headingX = x / span;
    this.headingY = y / span;
  }
}
