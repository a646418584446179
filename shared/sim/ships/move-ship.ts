import Matter from "matter-js";
import { SHIP } from "../../content/ship.ts";
import { ALL_TURRET_KINDS, type TurretKind, turretRadius } from "../../content/turrets.ts";
import { DT, ticks } from "../../core/time.ts";
import { length, pointAlong, type Vec } from "../../core/vector.ts";
import type { Terrain } from "../../maps/terrain.ts";
import { wallBodiesOf } from "../physics/physics-world.ts";
import { effectiveSpeed, steer, type Velocity } from "../physics/steering.ts";
import type { MoveState } from "../world/actors.ts";
import type { Intent } from "../world/input.ts";

export const BOOST_COOLDOWN_TICKS = ticks(SHIP.boostCooldownSeconds);
const BOOST_TICKS = ticks(SHIP.boostSeconds);
/** Short enough that the centre never gets into a wall before the hull is pushed out. */
const MAX_SUBSTEP_DISTANCE = SHIP.radius * 0.6;
const MAX_COLLISION_PASSES = 3;

/**
 * A reusable body whose vertices are set from absolute positions. Translating it would accumulate rounding errors, and
 * prediction would not replay exactly.
 */
const MAX_TURRET_RADIUS = Math.max(...ALL_TURRET_KINDS.map(turretRadius));

function reusableCircle(radius: number): (at: Vec) => Matter.Body {
  const body = Matter.Bodies.circle(0, 0, radius);
  const outline = body.vertices.map((vertex) => ({ vertex, x: vertex.x, y: vertex.y }));
  return ({ x, y }) => {
    for (const corner of outline) {
      corner.vertex.x = corner.x + x;
      corner.vertex.y = corner.y + y;
    }
    body.position.x = x;
    body.position.y = y;
    body.bounds.min.x = x - radius;
    body.bounds.min.y = y - radius;
    body.bounds.max.x = x + radius;
    body.bounds.max.y = y + radius;
    return body;
  };
}

const hullAt = reusableCircle(SHIP.radius);
const TURRET_BODIES = Object.fromEntries(
  ALL_TURRET_KINDS.map((kind) => [kind, reusableCircle(turretRadius(kind))]),
) as Record<TurretKind, (centre: Vec) => Matter.Body>;

type Turrets = readonly (Vec & { kind: TurretKind })[];

/** Uses `Query.collides`, which is stateless. The engine caches contacts, which reconciliation can't roll back. */
function pushOut(state: Vec & Velocity, obstacle: Matter.Body): boolean {
  const hull = hullAt(state);
  const [collision] = Matter.Query.collides(hull, [obstacle]);
  if (!collision || collision.depth < 1e-6) return false;
  const outward = collision.bodyA === hull ? 1 : -1;
  const normalX = collision.normal.x * outward;
  const normalY = collision.normal.y * outward;
  state.x += normalX * collision.depth;
  state.y += normalY * collision.depth;
  const inward = Math.min(0, state.vx * normalX + state.vy * normalY);
  state.vx -= normalX * inward;
  state.vy -= normalY * inward;
  return true;
}

function substep(state: Vec & Velocity, seconds: number, terrain: Terrain, turrets: Turrets): void {
  const start = { x: state.x, y: state.y };
  state.x += state.vx * seconds;
  state.y += state.vy * seconds;
  let pushed = true;
  let passes = 0;
  for (; pushed && passes < MAX_COLLISION_PASSES; passes++) {
    pushed = false;
    for (const turret of turrets) {
      if (Math.abs(turret.x - state.x) >= SHIP.radius + MAX_TURRET_RADIUS) continue;
      const gap = length(turret.x - state.x, turret.y - state.y);
      if (gap < SHIP.radius + turretRadius(turret.kind) && pushOut(state, TURRET_BODIES[turret.kind](turret)))
        pushed = true;
    }
    for (const wall of terrain.wallsNear(state, SHIP.radius)) {
      if (pushOut(state, wallBodiesOf(terrain)[wall] as Matter.Body)) pushed = true;
    }
  }
  // When the ship is between two obstacles, the corrections can add up to a move through a wall. Undo that move.
  if (passes > 1 && !terrain.isClear(start, state)) Object.assign(state, start, { vx: 0, vy: 0 });
}

/** The nearest position in which a ship overlaps no wall or turret. */
export function pushShipOut({ x, y }: Vec, terrain: Terrain, turrets: Turrets): Vec {
  const state = { x, y, vx: 0, vy: 0 };
  substep(state, 0, terrain, turrets);
  return { x: state.x, y: state.y };
}

function desiredDirection(intent: Intent, boosting: boolean): Vec {
  const push = length(intent.moveX, intent.moveY);
  if (boosting && push === 0) return pointAlong({ x: 0, y: 0 }, intent.aim, 1);
  const scale = push > 1 || boosting ? 1 / push : 1;
  return { x: intent.moveX * scale, y: intent.moveY * scale };
}

/** One tick of a ship's movement. The server and the predicting client both call it. True when a boost begins. */
export function moveShip(state: MoveState, intent: Intent, terrain: Terrain, turrets: Turrets): boolean {
  if (state.boostCooldown > 0) state.boostCooldown--;
  const boostBegins = intent.boost && state.boostCooldown === 0;
  if (boostBegins) state.boostCooldown = BOOST_COOLDOWN_TICKS;
  state.boosting = state.boostCooldown > BOOST_COOLDOWN_TICKS - BOOST_TICKS;
  state.aim = intent.aim;

  const speed = effectiveSpeed(state.boosting ? SHIP.boostSpeed : SHIP.speed, state.slowed);
  steer(state, desiredDirection(intent, state.boosting), speed, SHIP.drag);
  const substeps = Math.ceil((length(state.vx, state.vy) * DT) / MAX_SUBSTEP_DISTANCE) || 1;
  for (let count = 0; count < substeps; count++) substep(state, DT / substeps, terrain, turrets);
  return boostBegins;
}
