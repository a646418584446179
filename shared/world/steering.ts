import { SLOW_FACTOR } from "../content/ship.ts";
import type { Vec } from "./vector.ts";

/** In pixels a second. */
export interface Velocity {
  vx: number;
  vy: number;
}

/** The one rule that ships, creatures and rockets move by: velocity goes a share of the way to the one wished for. */
export function steer(body: Velocity, wish: Vec, speed: number, drag: number): void {
  body.vx += (wish.x * speed - body.vx) * drag;
  body.vy += (wish.y * speed - body.vy) * drag;
}

export function slowedSpeed(speed: number, slowed: boolean): number {
  return slowed ? speed * SLOW_FACTOR : speed;
}
