import Matter from "matter-js";
import type { Circle } from "../../core/vector.ts";
import { circleOptions } from "./circle-collision.ts";
import type { Velocity } from "./steering.ts";

export type Mover = Circle & Velocity;
export type Layer = "flyer" | "walker" | "ship" | "squeezing";

const MAX_ROUNDING_ERROR_PX = 0.6;
const WALL = 1;
const FLYER = 2;
const WALKER = 4;
const SHIP = 8;
/** Flyers don't collide with walkers, and ships can't block walkers. */
const FILTERS: Record<Layer, { category: number; mask: number }> = {
  flyer: { category: FLYER, mask: WALL | FLYER | SHIP },
  walker: { category: WALKER, mask: WALL | WALKER },
  ship: { category: SHIP, mask: FLYER },
  squeezing: { category: WALKER, mask: WALL },
};

/** Against a wall, a circle is a polygon. Each side costs time, so use the fewest within the error limit. */
function sidesFor(radius: number): number {
  return 2 * Math.ceil(Math.PI / Math.acos(Math.max(0, 1 - MAX_ROUNDING_ERROR_PX / radius)) / 2);
}

/** A mover's shape in the physics world, and its state in the current step. */
export class Collider {
  mover: Mover;
  readonly layer: Layer;
  readonly radius: number;
  readonly category: number;
  readonly mask: number;
  readonly body: Matter.Body;
  resting = false;
  /** Where this step takes it if nothing is in the way. */
  x = 0;
  y = 0;
  /** Whether the engine moves it in this step. */
  simulated = false;
  /** Whether the engine is still pushing it out of an earlier overlap, which it does over several steps. */
  separating = false;

  constructor(mover: Mover, layer: Layer, radius: number) {
    this.mover = mover;
    this.layer = layer;
    this.radius = radius;
    this.category = FILTERS[layer].category;
    this.mask = FILTERS[layer].mask;
    this.body = Matter.Bodies.polygon(mover.x, mover.y, sidesFor(radius), radius, {
      ...circleOptions(radius),
      // A ship is kinematic: `moveShip` moves it, and its body only pushes creatures.
      isStatic: layer === "ship",
      inertia: Number.POSITIVE_INFINITY,
      friction: 0,
      frictionAir: 0,
      frictionStatic: 0,
      collisionFilter: { ...FILTERS[layer], group: 0 },
    });
  }

  /** Whether the two circles overlap at the end of this step. */
  touches(other: Collider): boolean {
    if ((this.mask & other.category) === 0 || (other.mask & this.category) === 0) return false;
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    const reach = this.radius + other.radius;
    return dx * dx + dy * dy < reach * reach && !this.resting && !other.resting;
  }
}
