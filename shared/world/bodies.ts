import Matter from "matter-js";
import type { Polygon } from "../maps/arena-map.ts";
import type { Velocity } from "./steering.ts";
import type { Terrain } from "./terrain.ts";
import { DT, TICK_MS, TICK_RATE } from "./time.ts";
import type { Circle } from "./vector.ts";

const { Bodies: Shapes, Body, Composite, Engine, Sleeping, Vertices } = Matter;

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

export function wallBody(wall: Polygon): Matter.Body {
  const vertices = wall.map(({ x, y }) => ({ x, y }));
  return Body.create({ vertices, position: Vertices.centre(vertices), isStatic: true });
}

/** The matter-js side of the world: creatures crowd, slide and bounce off ships in here. */
export class Bodies {
  readonly engine = Engine.create({ gravity: { x: 0, y: 0, scale: 0 } });
  readonly byMover = new Map<Mover, Matter.Body>();
  private readonly terrain: Terrain;

  constructor(terrain: Terrain) {
    this.terrain = terrain;
    Composite.add(this.engine.world, terrain.walls.map(wallBody));
  }

  add(mover: Mover, layer: Layer, radius = mover.radius): void {
    const body = Shapes.polygon(mover.x, mover.y, sidesFor(radius), radius, {
      // A ship is kinematic: it moves itself, and only pushes here.
      isStatic: layer === "ship",
      inertia: Number.POSITIVE_INFINITY,
      friction: 0,
      frictionAir: 0,
      frictionStatic: 0,
      collisionFilter: { ...FILTERS[layer], group: 0 },
    });
    this.byMover.set(mover, body);
    Composite.add(this.engine.world, body);
  }

  remove(mover: Mover): void {
    const body = this.byMover.get(mover);
    if (body) Composite.remove(this.engine.world, body);
    this.byMover.delete(mover);
  }

  /** A resting body stays exactly where it is, touches nothing and costs nothing. */
  setResting(mover: Mover, resting: boolean): void {
    const body = this.byMover.get(mover);
    if (!body || body.isSleeping === resting) return;
    Sleeping.set(body, resting);
    body.collisionFilter.mask = resting ? 0 : FILTERS.flyer.mask;
  }

  /** Moves every creature by its velocity, less whatever points into something solid. */
  update(): void {
    let anyAwake = false;
    for (const [mover, body] of this.byMover) {
      if (body.isSleeping) continue;
      if (body.position.x !== mover.x || body.position.y !== mover.y) Body.setPosition(body, mover);
      if (body.isStatic) continue;
      // matter-js counts velocity by the step, not the second.
      Body.setVelocity(body, { x: mover.vx * DT, y: mover.vy * DT });
      anyAwake = true;
    }
    if (!anyAwake) return;
    Engine.update(this.engine, TICK_MS);
    for (const [mover, body] of this.byMover) {
      if (body.isStatic || body.isSleeping) continue;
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
