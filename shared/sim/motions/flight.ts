import { HOMING_COST } from "../../content/shots.ts";
import { CAVERN, type Side } from "../../content/sides.ts";
import { DT } from "../../core/time.ts";
import { length, type Vec } from "../../core/vector.ts";
import type { Velocity } from "../physics/steering.ts";
import type { RewindQuery } from "../physics/target-index.ts";

/** The mutable state of a shot in flight. Used by server projectiles, their client copies, and laser traces. */
export class Flight implements Vec, Velocity, RewindQuery {
  x = 0;
  y = 0;
  headingX = 1;
  headingY = 0;
  /** A rocket's own velocity. */
  vx = 0;
  vy = 0;
  /** The sum of the motions' displacements in this step. */
  moveX = 0;
  moveY = 0;
  /** Steps flown, the current one included. */
  age = 0;
  /** The periodic motions' clock at launch, in seconds. Nonzero only for a laser trace. */
  clockOffset = 0;
  /** The id of a rocket's locked target, or 0. */
  lock = 0;
  /** The target that a homing motion turned toward in the latest step, or 0. */
  homingTarget = 0;
  /** The radians that homing has turned it through, in either direction. */
  bend = 0;
  friendlySide: Side = CAVERN;
  tick = 0;
  creatureLag = 0;
  ignoredId = 0;

  get seconds(): number {
    return this.age * DT;
  }

  get clock(): number {
    return this.clockOffset + this.age * DT;
  }

  /** A factor on its damage. */
  get strength(): number {
    return Math.max(HOMING_COST.minStrength, 1 - this.bend * HOMING_COST.perRadian);
  }

  launchFrom(from: Vec, angle: number, ballistics: { engine: { speed: number } | null }): this {
    this.x = from.x;
    this.y = from.y;
    this.headingX = Math.cos(angle);
    this.headingY = Math.sin(angle);
    this.vx = this.headingX * (ballistics.engine?.speed ?? 0);
    this.vy = this.headingY * (ballistics.engine?.speed ?? 0);
    this.age = 0;
    this.bend = 0;
    return this;
  }

  /** Adds to this step's displacement: `along` the heading, and `aside` to its right. */
  addMove(along: number, aside: number): void {
    this.moveX += this.headingX * along - this.headingY * aside;
    this.moveY += this.headingY * along + this.headingX * aside;
  }

  /** Turns to face along a vector of any length. */
  setHeading(x: number, y: number): void {
    const span = length(x, y);
    if (span === 0) return;
    this.headingX = x / span;
    this.headingY = y / span;
  }
}
