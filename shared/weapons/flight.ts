import type { Cast } from "../world/cast.ts";
import type { Mask } from "../world/sides.ts";
import { type Space, sweep } from "../world/space.ts";
import { steer, type Velocity } from "../world/steering.ts";
import type { Outlook, Targets } from "../world/targets.ts";
import { DT } from "../world/time.ts";
import { length, toward, type Vec } from "../world/vector.ts";
import type { Motion } from "./motions/motion.ts";

/** How a shot flies. Shots of one weapon share it, and it never changes. */
export interface Ballistics {
  radius: number;
  /** Seconds. */
  lifetime: number;
  motions: readonly Motion[];
  /** A rocket's own propulsion, or null where a straight motion does that. */
  engine: { speed: number; drag: number } | null;
}

export type Outcome = "flying" | "collided" | "missed";

/** All that changes as a shot flies. The server's projectiles, a client's copies and a laser's tracer are all flights. */
export class Flight implements Vec, Velocity, Outlook {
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
  headStart = 0;
  /** A rocket's one target, or 0. */
  lock = 0;
  /** The target that a homing motion turned toward in the latest step, or 0. */
  sensed = 0;
  mask: Mask = 0;
  when = 0;
  spared = 0;

  get seconds(): number {
    return this.age * DT;
  }

  get clock(): number {
    return this.headStart + this.age * DT;
  }

  setOut(from: Vec, angle: number, ballistics: Ballistics): this {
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

const seen: Vec = { x: 0, y: 0 };

/** False when the rocket's target is gone. */
function burn(flight: Flight, engine: { speed: number; drag: number }, targets: Targets): boolean {
  flight.lock ||= flight.sensed;
  if (flight.lock !== 0) {
    if (!targets.byId.get(flight.lock)?.track.locate(flight.when, seen)) return false;
    steer(flight, toward(flight, seen), engine.speed, engine.drag);
  }
  flight.head(flight.vx, flight.vy);
  flight.moveX = flight.vx * DT;
  flight.moveY = flight.vy * DT;
  return true;
}

/** One step of any shot. After a collision the flight is where it stopped, and `cast` says what it touched. */
export function fly(flight: Flight, ballistics: Ballistics, space: Space, cast: Cast): Outcome {
  flight.age++;
  flight.moveX = 0;
  flight.moveY = 0;
  if (ballistics.engine && !burn(flight, ballistics.engine, space.targets)) return "missed";
  flight.sensed = 0;
  for (const motion of ballistics.motions) motion.apply(flight, space.targets);

  sweep(space, cast.aim(flight.x, flight.y, flight.moveX, flight.moveY, ballistics.radius), flight);
  flight.x = cast.stopX;
  flight.y = cast.stopY;
  if (cast.hit) return "collided";
  return flight.seconds > ballistics.lifetime ? "missed" : "flying";
}
