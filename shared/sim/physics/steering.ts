import { SLOW_FACTOR } from "../../content/ship.ts";
import type { Vec } from "../../core/vector.ts";

/** In pixels a second. */
export interface Velocity {
  vx: number;
  vy: number;
}

/** Moves a velocity toward the desired one by the fraction `drag`. Ships, creatures and rockets all use it. */
export function steer(body: Velocity, direction: Vec, speed: number, drag: number): void {
  body.vx += (direction.x * speed - body.vx) * drag;
  body.vy += (direction.y * speed - body.vy) * drag;
}

export function effectiveSpeed(speed: number, slowed: boolean): number {
  return slowed ? speed * SLOW_FACTOR : speed;
}
