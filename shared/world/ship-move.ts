import Matter from "matter-js";
import { SHIP } from "../content/ship.ts";
import { TURRET_RADIUS } from "../content/turrets.ts";
import { wallBodiesOf } from "./bodies.ts";
import type { Intent } from "./intent.ts";
import { slowedSpeed, steer, type Velocity } from "./steering.ts";
import type { Terrain } from "./terrain.ts";
import { DT, ticks } from "./time.ts";
import { ahead, length, type Vec } from "./vector.ts";

/** All that a ship's move reads and writes. With this and the inputs, a client replays it exactly. */
export interface Helm extends Vec, Velocity {
  aim: number;
  /** Ticks until the next boost is allowed. */
  boostWait: number;
  boosting: boolean;
  slowed: boolean;
}

export const BOOST_EVERY = ticks(SHIP.boostEverySeconds);
const BOOST_TICKS = ticks(SHIP.boostSeconds);
/** Short enough that the centre never gets into a wall before the hull is pushed out. */
const LONGEST_STRIDE = SHIP.radius * 0.6;
const PUSH_PASSES = 3;

/** A circle that is put in place from scratch: moving it by differences would let rounding build up between replays. */
function stamp(radius: number): (at: Vec) => Matter.Body {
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

const hullAt = stamp(SHIP.radius);
const turretAt = stamp(TURRET_RADIUS);

/** `Query.collides` keeps nothing between calls, unlike the engine, whose cached contacts can't be rolled back. */
function pushOut(helm: Helm, obstacle: Matter.Body): boolean {
  const hull = hullAt(helm);
  const [collision] = Matter.Query.collides(hull, [obstacle]);
  if (!collision || collision.depth < 1e-6) return false;
  const outward = collision.bodyA === hull ? 1 : -1;
  const normalX = collision.normal.x * outward;
  const normalY = collision.normal.y * outward;
  helm.x += normalX * collision.depth;
  helm.y += normalY * collision.depth;
  const inward = Math.min(0, helm.vx * normalX + helm.vy * normalY);
  helm.vx -= normalX * inward;
  helm.vy -= normalY * inward;
  return true;
}

function stride(helm: Helm, seconds: number, terrain: Terrain, turrets: readonly Vec[]): void {
  const start = { x: helm.x, y: helm.y };
  helm.x += helm.vx * seconds;
  helm.y += helm.vy * seconds;
  let pushed = true;
  let passes = 0;
  for (; pushed && passes < PUSH_PASSES; passes++) {
    pushed = false;
    for (const turret of turrets) {
      const gap = length(turret.x - helm.x, turret.y - helm.y);
      if (gap < SHIP.radius + TURRET_RADIUS && pushOut(helm, turretAt(turret))) pushed = true;
    }
    for (const wall of terrain.wallsBeside(helm, SHIP.radius)) {
      if (pushOut(helm, wallBodiesOf(terrain)[wall] as Matter.Body)) pushed = true;
    }
  }
  // Wedged between two things, the pushes may add up to a way through one of them.
  if (passes > 1 && !terrain.isClear(start, helm)) Object.assign(helm, start, { vx: 0, vy: 0 });
}

function wishOf(intent: Intent, boosting: boolean): Vec {
  const push = length(intent.moveX, intent.moveY);
  if (boosting && push === 0) return ahead({ x: 0, y: 0 }, intent.aim, 1);
  const scale = push > 1 || boosting ? 1 / push : 1;
  return { x: intent.moveX * scale, y: intent.moveY * scale };
}

/** One tick of a ship's movement. The server and the predicting client both call it. True when a boost begins. */
export function moveShip(helm: Helm, intent: Intent, terrain: Terrain, turrets: readonly Vec[]): boolean {
  if (helm.boostWait > 0) helm.boostWait--;
  const boostBegins = intent.boost && helm.boostWait === 0;
  if (boostBegins) helm.boostWait = BOOST_EVERY;
  helm.boosting = helm.boostWait > BOOST_EVERY - BOOST_TICKS;
  helm.aim = intent.aim;

  const speed = slowedSpeed(helm.boosting ? SHIP.boostSpeed : SHIP.speed, helm.slowed);
  steer(helm, wishOf(intent, helm.boosting), speed, SHIP.drag);
  const strides = Math.ceil((length(helm.vx, helm.vy) * DT) / LONGEST_STRIDE) || 1;
  for (let count = 0; count < strides; count++) stride(helm, DT / strides, terrain, turrets);
  return boostBegins;
}
