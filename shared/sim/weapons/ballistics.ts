import type { CircleCast } from "../../core/circle-cast.ts";
import { DT } from "../../core/time.ts";
import { toward, type Vec } from "../../core/vector.ts";
import type { Flight } from "../motions/flight.ts";
import type { Motion } from "../motions/motion.ts";
import { type CollisionSpace, sweep } from "../physics/collision-space.ts";
import { steer } from "../physics/steering.ts";
import { rewoundTick, type TargetIndex } from "../physics/target-index.ts";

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

const targetPosition: Vec = { x: 0, y: 0 };

/** False when the rocket's target is gone. */
function propelRocket(flight: Flight, engine: { speed: number; drag: number }, targets: TargetIndex): boolean {
  flight.lock ||= flight.homingTarget;
  if (flight.lock !== 0) {
    const target = targets.byId.get(flight.lock);
    if (!target?.history.positionAt(rewoundTick(flight, target.isCreature), targetPosition)) return false;
    steer(flight, toward(flight, targetPosition), engine.speed, engine.drag);
  }
  flight.setHeading(flight.vx, flight.vy);
  flight.moveX = flight.vx * DT;
  flight.moveY = flight.vy * DT;
  return true;
}

/**
 * One step of any shot, on the server or a client. After a collision the flight is where it stopped, and `cast` holds
 * the hit.
 */
export function fly(flight: Flight, ballistics: Ballistics, space: CollisionSpace, cast: CircleCast): Outcome {
  flight.age++;
  flight.moveX = 0;
  flight.moveY = 0;
  if (ballistics.engine && !propelRocket(flight, ballistics.engine, space.targets)) return "missed";
  flight.homingTarget = 0;
  for (const motion of ballistics.motions) motion(flight, space.targets);

  sweep(space, cast.reset(flight.x, flight.y, flight.moveX, flight.moveY, ballistics.radius), flight);
  flight.x = cast.stopX;
  flight.y = cast.stopY;
  if (cast.hit) return "collided";
  return flight.seconds > ballistics.lifetime ? "missed" : "flying";
}
