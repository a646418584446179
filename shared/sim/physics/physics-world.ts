import Matter from "matter-js";
import { DT, TICK_MS, TICK_RATE } from "../../core/time.ts";
import { type Circle, length } from "../../core/vector.ts";
import type { Terrain } from "../../maps/terrain.ts";
import type { Velocity } from "./steering.ts";

const { Bodies, Body, Composite, Engine, Sleeping, Vertices } = Matter;

type Mover = Circle & Velocity;
type Layer = "flyer" | "walker" | "ship";

const ROUND_WITHIN_PX = 0.6;
const WALL = 1;
const FLYER = 2;
const WALKER = 4;
const SHIP = 8;
/** Flyers pass over walkers, and no ship can stand in a crawler's way. */
const FILTERS: Record<Layer, { category: number; mask: number }> = {
  flyer: { category: FLYER, mask: WALL | FLYER | SHIP },
  walker: { category: WALKER, mask: WALL | WALKER },
  ship: { category: SHIP, mask: FLYER },
};

/** A matter-js circle is a polygon, and a contact costs the square of its sides. It gets the fewest that look round. */
function sidesFor(radius: number): number {
  return 2 * Math.ceil(Math.PI / Math.acos(Math.max(0, 1 - ROUND_WITHIN_PX / radius)) / 2);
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

/** How far a body may reach in this step. */
function reachOf({ radius, vx, vy }: Mover): number {
  return radius + (Math.abs(vx) + Math.abs(vy)) * DT + 1;
}

function touchesAny(x: number, y: number, radius: number, others: readonly Circle[]): boolean {
  return others.some((other) => length(other.x - x, other.y - y) < other.radius + radius);
}

/** The matter-js side of the world: creatures crowd, slide and bounce off ships in here. */
export class PhysicsWorld {
  readonly engine = Engine.create({
    gravity: { x: 0, y: 0, scale: 0 },
    // Nothing is stacked or jointed, so the solver needs fewer passes than it assumes.
    constraintIterations: 0,
    velocityIterations: 2,
  });
  readonly byMover = new Map<Mover, Matter.Body>();
  private readonly terrain: Terrain;
  private readonly walls: readonly Matter.Body[];

  constructor(terrain: Terrain) {
    this.terrain = terrain;
    this.walls = wallBodiesOf(terrain);
  }

  add(mover: Mover, layer: Layer, radius = mover.radius): void {
    const body = Bodies.polygon(mover.x, mover.y, sidesFor(radius), radius, {
      // A ship is kinematic: it moves itself, and only pushes here.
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
  }

  /** A resting body stays exactly where it is, touches nothing and costs nothing. */
  setResting(mover: Mover, resting: boolean): void {
    const body = this.byMover.get(mover);
    if (body && body.isSleeping !== resting) Sleeping.set(body, resting);
  }

  /**
   * The engine's cost goes by how many bodies it holds, and in any one step most walls and ships touch nothing.
   * So it is handed only the creatures that are awake, and what they could reach.
   */
  private bodiesInPlay(awake: readonly Mover[]): Matter.Body[] {
    const inPlay = new Set<Matter.Body>();
    const reaches = awake.map((mover) => ({ x: mover.x, y: mover.y, radius: reachOf(mover) }));
    for (const reach of reaches) {
      for (const wall of this.terrain.wallsBeside(reach, reach.radius)) inPlay.add(this.walls[wall] as Matter.Body);
    }
    for (const [mover, body] of this.byMover) {
      if (body.isSleeping) continue;
      if (body.isStatic && !touchesAny(mover.x, mover.y, mover.radius, reaches)) continue;
      if (body.position.x !== mover.x || body.position.y !== mover.y) Body.setPosition(body, mover);
      // matter-js counts velocity by the step, not the second.
      if (!body.isStatic) Body.setVelocity(body, { x: mover.vx * DT, y: mover.vy * DT });
      inPlay.add(body);
    }
    return [...inPlay];
  }

  /** Moves every creature by its velocity, less whatever points into something solid. */
  update(): void {
    const awake: Mover[] = [];
    for (const [mover, body] of this.byMover) if (!body.isStatic && !body.isSleeping) awake.push(mover);
    if (awake.length === 0) return;
    Composite.clear(this.engine.world, false);
    this.engine.world.bodies = this.bodiesInPlay(awake);
    Engine.update(this.engine, TICK_MS);
    for (const mover of awake) {
      const body = this.byMover.get(mover) as Matter.Body;
      // A crowd or a boosting ship can press a body through a wall. Such a move is undone.
      const legal = this.terrain.isClear(mover, body.position);
      mover.vx = legal ? body.velocity.x * TICK_RATE : 0;
      mover.vy = legal ? body.velocity.y * TICK_RATE : 0;
      if (!legal) continue;
      mover.x = body.position.x;
      mover.y = body.position.y;
    }
  }
}
