import Matter from "matter-js";
import { CircleCast } from "../../core/circle-cast.ts";
import { DT, TICK_MS, TICK_RATE } from "../../core/time.ts";
import type { Vec } from "../../core/vector.ts";
import type { Terrain } from "../../maps/terrain.ts";
import { Collider, type Layer, type Mover } from "./collider.ts";

const { Body, Composite, Engine, Vertices } = Matter;

export const SQUEEZED_RADIUS = 8;
/** A push that has decayed below this many pixels a step is dropped. It is the overlap that matter-js tolerates. */
const MIN_SEPARATION_PX = 0.05;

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

/** The solver's correction to a body's position, which matter-js's types leave out. */
function separationOf(body: Matter.Body): Vec {
  return (body as Matter.Body & { positionImpulse: Vec }).positionImpulse;
}

const cast = new CircleCast();
const vector: Vec = { x: 0, y: 0 };

/** The matter-js world, which resolves creatures' collisions with walls, ships and each other. */
export class PhysicsWorld {
  readonly engine = Engine.create({
    gravity: { x: 0, y: 0, scale: 0 },
    // Nothing is stacked or jointed, so the solver needs fewer passes than it assumes.
    constraintIterations: 0,
    velocityIterations: 2,
  });
  /** Turns off the broad phase, for a caller that adds bodies of its own to the engine. */
  simulatesAll = false;
  private readonly byMover = new Map<Mover, Collider>();
  /** Sorted by their left edges in each step. */
  private readonly colliders: Collider[] = [];
  /** Removed colliders, for reuse. Creating a body costs as much as a whole step. */
  private readonly spares: Collider[] = [];
  private readonly normalShapes = new WeakMap<Mover, { layer: Layer; radius: number }>();
  private readonly terrain: Terrain;
  private readonly walls: readonly Matter.Body[];

  constructor(terrain: Terrain) {
    this.terrain = terrain;
    this.walls = wallBodiesOf(terrain);
  }

  add(mover: Mover, layer: Layer, radius = mover.radius): void {
    this.remove(mover);
    const spare = this.spares.findLastIndex((each) => each.layer === layer && each.radius === radius);
    const [collider = new Collider(mover, layer, radius)] = spare < 0 ? [] : this.spares.splice(spare, 1);
    collider.mover = mover;
    collider.resting = false;
    collider.separating = false;
    this.byMover.set(mover, collider);
    this.colliders.push(collider);
  }

  remove(mover: Mover): void {
    const collider = this.byMover.get(mover);
    if (!collider) return;
    this.byMover.delete(mover);
    this.colliders.splice(this.colliders.indexOf(collider), 1);
    this.spares.push(collider);
  }

  /** A mover's body is where the mover is only after a step in which it was simulated. */
  bodyOf(mover: Mover): Matter.Body | undefined {
    return this.byMover.get(mover)?.body;
  }

  isSqueezing(mover: Mover): boolean {
    return this.byMover.get(mover)?.layer === "squeezing";
  }

  /** A squeezing body is small, and collides only with walls. */
  setSqueezing(mover: Mover, squeezing: boolean): void {
    const collider = this.byMover.get(mover);
    if (!collider || squeezing === (collider.layer === "squeezing")) return;
    if (squeezing) this.normalShapes.set(mover, { layer: collider.layer, radius: collider.radius });
    const shape = squeezing ? { layer: "squeezing" as const, radius: SQUEEZED_RADIUS } : this.normalShapes.get(mover);
    if (shape) this.add(mover, shape.layer, shape.radius);
  }

  /** A resting body doesn't move or collide. */
  setResting(mover: Mover, resting: boolean): void {
    const collider = this.byMover.get(mover);
    if (collider) collider.resting = resting;
  }

  /** Moves every creature by its velocity, and resolves collisions. */
  update(): void {
    const { engine } = this;
    this.integrate();
    this.sortColliders();
    const bodies = this.broadPhase();
    if (bodies.length > 0) {
      Composite.clear(engine.world, false);
      engine.world.bodies = bodies;
      Engine.update(engine, TICK_MS);
    } else if (engine.pairs.list.length > 0) {
      Engine.clear(engine);
    }
    for (const collider of this.colliders) if (collider.layer !== "ship" && !collider.resting) this.move(collider);
  }

  private integrate(): void {
    for (const collider of this.colliders) {
      const { mover } = collider;
      const seconds = collider.layer === "ship" ? 0 : DT;
      collider.x = mover.x + mover.vx * seconds;
      collider.y = mover.y + mover.vy * seconds;
      collider.simulated = !collider.resting && (collider.separating || this.simulatesAll);
    }
  }

  /** An insertion sort, because the order hardly changes from one step to the next. */
  private sortColliders(): void {
    const { colliders } = this;
    for (let index = 1; index < colliders.length; index++) {
      const collider = colliders[index] as Collider;
      let slot = index;
      for (; slot > 0; slot--) {
        const before = colliders[slot - 1] as Collider;
        if (before.x - before.radius <= collider.x - collider.radius) break;
        colliders[slot] = before;
      }
      colliders[slot] = collider;
    }
  }

  /**
   * The engine's cost grows with its number of bodies, and most touch nothing in a given step. So it gets only those
   * that will overlap something, which sweep and prune finds.
   */
  private broadPhase(): Matter.Body[] {
    const { colliders } = this;
    const bodies: Matter.Body[] = [];
    for (let index = 0; index < colliders.length; index++) {
      const collider = colliders[index] as Collider;
      if (collider.resting) continue;
      for (let next = index + 1; next < colliders.length; next++) {
        const other = colliders[next] as Collider;
        if (other.x - other.radius > collider.x + collider.radius) break;
        if (!collider.touches(other)) continue;
        collider.simulated = true;
        other.simulated = true;
      }
      if (collider.layer !== "ship") this.addWallsTouching(collider, bodies);
      if (collider.simulated) bodies.push(this.placeBody(collider));
    }
    return bodies;
  }

  private addWallsTouching(collider: Collider, bodies: Matter.Body[]): void {
    for (const wall of this.terrain.wallsNear(collider, collider.radius)) {
      const body = this.walls[wall] as Matter.Body;
      if (!bodies.includes(body)) bodies.push(body);
      collider.simulated = true;
    }
  }

  private placeBody({ mover, body, separating }: Collider): Matter.Body {
    vector.x = mover.x;
    vector.y = mover.y;
    if (body.position.x !== vector.x || body.position.y !== vector.y) Body.setPosition(body, vector);
    if (body.isStatic) return body;
    // matter-js measures velocity per step, not per second.
    vector.x = mover.vx * DT;
    vector.y = mover.vy * DT;
    Body.setVelocity(body, vector);
    if (!separating) {
      separationOf(body).x = 0;
      separationOf(body).y = 0;
    }
    return body;
  }

  private move(collider: Collider): void {
    const { mover, body } = collider;
    if (collider.simulated) {
      const separation = separationOf(body);
      collider.separating = Math.abs(separation.x) + Math.abs(separation.y) > MIN_SEPARATION_PX;
      collider.x = body.position.x;
      collider.y = body.position.y;
      mover.vx = body.velocity.x * TICK_RATE;
      mover.vy = body.velocity.y * TICK_RATE;
    }
    // A crowd or a boosting ship can push a body through a wall. Discard such a move.
    if (this.terrain.sweep(cast.reset(mover.x, mover.y, collider.x - mover.x, collider.y - mover.y, 0)).hit) {
      mover.vx = 0;
      mover.vy = 0;
    } else {
      mover.x = collider.x;
      mover.y = collider.y;
    }
  }
}
