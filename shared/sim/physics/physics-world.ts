import Matter from "matter-js";
import { DT, TICK_MS, TICK_RATE } from "../../core/time.ts";
import { type Circle, length } from "../../core/vector.ts";
import type { Terrain } from "../../maps/terrain.ts";
import type { Velocity } from "./steering.ts";

const { Bodies, Body, Composite, Engine, Sleeping, Vertices } = Matter;

type Mover = Circle & Velocity;
type Layer = "flyer" | "walker" | "ship" | "squeezing";

const MAX_ROUNDING_ERROR_PX = 0.6;
export const SQUEEZED_RADIUS = 8;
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

/**
 * A matter-js circle is a polygon, and collision cost grows with the square of its sides, so use the fewest within the
 * error limit.
 */
function sidesFor(radius: number): number {
  return 2 * Math.ceil(Math.PI / Math.acos(Math.max(0, 1 - MAX_ROUNDING_ERROR_PX / radius)) / 2);
}

const wallBodies = new WeakMap<Terrain, Matter.Body[]>();

/** A terrain's walls as static bodies, in its order. They never move, so every room on a map shares them. */
export function wallBodiesOf(terrain: Terrain): readonly Matter.Body[] {
  let bodies = wallBodies.get(terrain);
  if (!bodies) {
    bodies = terrain.walls.map((wall) => {
      const vertices = wall.map(({ x, y }) => ({ x, y }));
      return Body.create({ vertices, position: Vertices.centre(vertices), isStatic: true });
    });
    wallBodies.set(terrain, bodies);
  }
  return bodies;
}

/** The radius of a circle that contains the body throughout this step. */
function sweptRadius({ radius, vx, vy }: Mover): number {
  return radius + (Math.abs(vx) + Math.abs(vy)) * DT + 1;
}

function touchesAny(x: number, y: number, radius: number, others: readonly Circle[]): boolean {
  return others.some((other) => length(other.x - x, other.y - y) < other.radius + radius);
}

/** The matter-js world, which resolves creatures' collisions with walls, ships and each other. */
export class PhysicsWorld {
  readonly engine = Engine.create({
    gravity: { x: 0, y: 0, scale: 0 },
    // Nothing is stacked or jointed, so the solver needs fewer passes than it assumes.
    constraintIterations: 0,
    velocityIterations: 2,
  });
  readonly byMover = new Map<Mover, Matter.Body>();
  private readonly normalBodies = new WeakMap<Mover, Matter.Body>();
  private readonly terrain: Terrain;
  private readonly walls: readonly Matter.Body[];

  constructor(terrain: Terrain) {
    this.terrain = terrain;
    this.walls = wallBodiesOf(terrain);
  }

  add(mover: Mover, layer: Layer, radius = mover.radius): void {
    const body = Bodies.polygon(mover.x, mover.y, sidesFor(radius), radius, {
      // A ship is kinematic: `moveShip` moves it, and its body only pushes creatures.
      isStatic: layer === "ship",
      inertia: Number.POSITIVE_INFINITY,
      friction: 0,
      frictionAir: 0,
      frictionStatic: 0,
      collisionFilter: { ...FILTERS[layer], group: 0 },
    });
    this.byMover.set(mover, body);
  }

  remove(mover: Mover): void {
    this.byMover.delete(mover);
    this.normalBodies.delete(mover);
  }

  isSqueezing(mover: Mover): boolean {
    return this.normalBodies.has(mover);
  }

  /** A squeezing body is small, and collides only with walls. */
  setSqueezing(mover: Mover, squeezing: boolean): void {
    const body = this.byMover.get(mover);
    const normal = this.normalBodies.get(mover);
    if (squeezing && body && !normal) {
      this.normalBodies.set(mover, body);
      this.add(mover, "squeezing", SQUEEZED_RADIUS);
    } else if (!squeezing && body && normal) {
      this.normalBodies.delete(mover);
      this.byMover.set(mover, normal);
    }
  }

  /** A resting body sleeps: it doesn't move or collide, and is left out of the engine's update. */
  setResting(mover: Mover, resting: boolean): void {
    const body = this.byMover.get(mover);
    if (body && body.isSleeping !== resting) Sleeping.set(body, resting);
  }

  /**
   * The engine's cost grows with its number of bodies, and most walls and ships touch nothing in a given step. So it
   * gets only the creatures that are awake, and the walls and ships that they could reach.
   */
  private broadPhase(awake: readonly Mover[]): Matter.Body[] {
    const candidates = new Set<Matter.Body>();
    const reaches = awake.map((mover) => ({ x: mover.x, y: mover.y, radius: sweptRadius(mover) }));
    for (const reach of reaches) {
      for (const wall of this.terrain.wallsNear(reach, reach.radius)) candidates.add(this.walls[wall] as Matter.Body);
    }
    for (const [mover, body] of this.byMover) {
      if (body.isSleeping) continue;
      if (body.isStatic && !touchesAny(mover.x, mover.y, mover.radius, reaches)) continue;
      if (body.position.x !== mover.x || body.position.y !== mover.y) Body.setPosition(body, mover);
      // matter-js measures velocity per step, not per second.
      if (!body.isStatic) Body.setVelocity(body, { x: mover.vx * DT, y: mover.vy * DT });
      candidates.add(body);
    }
    return [...candidates];
  }

  /** Moves every creature by its velocity, and resolves collisions. */
  update(): void {
    const awake: Mover[] = [];
    for (const [mover, body] of this.byMover) if (!body.isStatic && !body.isSleeping) awake.push(mover);
    if (awake.length === 0) return;
    Composite.clear(this.engine.world, false);
    this.engine.world.bodies = this.broadPhase(awake);
    Engine.update(this.engine, TICK_MS);
    for (const mover of awake) {
      const body = this.byMover.get(mover) as Matter.Body;
      // A crowd or a boosting ship can push a body through a wall. Discard such a move.
      const legal = this.terrain.isClear(mover, body.position);
      mover.vx = legal ? body.velocity.x * TICK_RATE : 0;
      mover.vy = legal ? body.velocity.y * TICK_RATE : 0;
      if (!legal) continue;
      mover.x = body.position.x;
      mover.y = body.position.y;
    }
  }
}
