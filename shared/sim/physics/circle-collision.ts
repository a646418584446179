// A narrow phase for two circles. matter-js would compare their polygons, which is half of its cost in a crowd.
// It still finds the pairs, collides circles with walls, and resolves every contact.
import Matter from "matter-js";
import { length } from "../../core/vector.ts";

const { Collision, Pair } = Matter;

/** The parts of matter-js's records that its types leave out. */
type PairTable = Matter.Pairs & { table: Record<string, Matter.Pair | undefined> };
type CollisionRecord = Omit<Matter.Collision, "depth"> & { depth: number; supportCount: number };

/** The options that make a body collide with others like it as an exact circle. */
export function circleOptions(radius: number): { plugin: { radius: number } } {
  return { plugin: { radius } };
}

function collideCircles(first: Matter.Body, second: Matter.Body, pairs?: Matter.Pairs): Matter.Collision | null {
  const bodyA = first.id < second.id ? first : second;
  const bodyB = first.id < second.id ? second : first;
  const dx = bodyA.position.x - bodyB.position.x;
  const dy = bodyA.position.y - bodyB.position.y;
  const gap = length(dx, dy);
  const depth = bodyA.plugin.radius + bodyB.plugin.radius - gap;
  if (depth <= 0) return null;

  // The solver keeps a contact's impulses only if it is given the same record again.
  const known = (pairs as PairTable | undefined)?.table[Pair.id(bodyA, bodyB)];
  const collision = (known?.collision ?? Collision.create(bodyA, bodyB)) as CollisionRecord;
  const { normal, tangent, penetration, supports } = collision;
  normal.x = gap === 0 ? 1 : dx / gap;
  normal.y = gap === 0 ? 0 : dy / gap;
  tangent.x = -normal.y;
  tangent.y = normal.x;
  penetration.x = normal.x * depth;
  penetration.y = normal.y * depth;
  collision.depth = depth;
  collision.collided = true;
  // These bodies never turn, so the point of contact has no effect.
  supports[0] = bodyB.position;
  collision.supportCount = 1;
  return collision;
}

const collidePolygons = Collision.collides;
Collision.collides = (bodyA, bodyB, pairs) =>
  bodyA.plugin.radius && bodyB.plugin.radius
    ? collideCircles(bodyA, bodyB, pairs)
    : collidePolygons(bodyA, bodyB, pairs);
