// What a client needs to draw a ship that is near, and to run it a few ticks past a snapshot. Only direction
// and boost are relayed ahead of time, never aim or fire.
import { length } from "../core/vector.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { ShipState } from "../sim/world/entity-states.ts";
import type { MoveInput } from "../sim/world/input.ts";
import { angle, type Column, FLAG, frequent, INTEGER, linear, quantized } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";

export interface ShipMotion
  extends Pick<ShipState, "id" | "x" | "y" | "aim" | "boosting" | "slowed" | "rayGrowth" | "rayStartedAt"> {
  vx: number;
  vy: number;
  /** The tick at which it may boost again, or 0 if it may now. Unlike a cooldown, this seldom changes. */
  boostReadyAt: number;
  /** Its moves in the `RELAYED_TICKS` ticks after the snapshot. */
  first: MoveInput;
  second: MoveInput;
  third: MoveInput;
}

const DIRECTIONS = 64;
const STRENGTHS = 8;
const NO_MOVE: MoveInput = { moveX: 0, moveY: 0, boost: false };

/** The direction is the lowest digit, so a turn is a small delta. The eight directions of a keyboard are exact. */
const MOVE: Column<MoveInput> = {
  initial: 0,
  pack({ moveX, moveY, boost }) {
    const strength = Math.round(Math.min(1, length(moveX, moveY)) * (STRENGTHS - 1));
    const direction = Math.round((Math.atan2(moveY, moveX) / (2 * Math.PI)) * DIRECTIONS) & (DIRECTIONS - 1);
    return (strength === 0 ? 0 : direction) + DIRECTIONS * (strength + (boost ? STRENGTHS : 0));
  },
  unpack(cell) {
    const code = cell as number;
    const angle = ((code % DIRECTIONS) / DIRECTIONS) * 2 * Math.PI;
    const strength = (Math.floor(code / DIRECTIONS) % STRENGTHS) / (STRENGTHS - 1);
    const boost = code >= DIRECTIONS * STRENGTHS;
    return { moveX: Math.cos(angle) * strength, moveY: Math.sin(angle) * strength, boost };
  },
};

const POSITION = linear(quantized(3), 1, 2, 4, 14);
/** Steps of 6 px/s, which is 0.1 px a tick. */
const VELOCITY = linear(quantized(1 / 6), 1, 2, 4, 8);
const RELAYED_MOVE = frequent(MOVE, 0, 2, 7, 11);

export const SHIP_MOTION_LAYOUT = new DeltaLayout<ShipMotion>({
  x: POSITION,
  y: POSITION,
  vx: VELOCITY,
  vy: VELOCITY,
  aim: frequent(angle(1024), 4, 6, 11),
  first: RELAYED_MOVE,
  second: RELAYED_MOVE,
  third: RELAYED_MOVE,
  rayGrowth: quantized(72),
  slowed: FLAG,
  boosting: FLAG,
  boostReadyAt: INTEGER,
  rayStartedAt: INTEGER,
  id: INTEGER,
});

export function motionOf(ship: Ship, tick: number, moves: readonly MoveInput[]): ShipMotion {
  const { id, x, y, vx, vy, aim, boosting, slowed, rayGrowth, rayStartedAt, boostCooldown } = ship;
  const [first = NO_MOVE, second = first, third = second] = ship.alive ? moves : [];
  const boostReadyAt = boostCooldown > 0 ? tick + boostCooldown : 0;
  return { id, x, y, vx, vy, aim, boosting, slowed, rayGrowth, rayStartedAt, boostReadyAt, first, second, third };
}

export function movesOf({ first, second, third }: ShipMotion): MoveInput[] {
  return [first, second, third];
}
