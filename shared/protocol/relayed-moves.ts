// What a client needs to run another ship a few ticks past a snapshot. Aim and fire are never relayed.
import { length } from "../core/vector.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { MoveInput } from "../sim/world/input.ts";
import { type Column, INTEGER, quantized } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";

export interface RelayedMoves {
  /** The ship. */
  id: number;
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

/** The direction is the lowest digit, so a turn costs one byte. The eight directions of a keyboard are exact. */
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

/** Steps of 6 px/s, which is 0.1 px a tick. */
const VELOCITY = quantized(1 / 6);

export const RELAYED_MOVES_LAYOUT = new DeltaLayout<RelayedMoves>({
  vx: VELOCITY,
  vy: VELOCITY,
  first: MOVE,
  second: MOVE,
  third: MOVE,
  boostReadyAt: INTEGER,
  id: INTEGER,
});

export function relayedMovesOf(
  { id, vx, vy, boostCooldown }: Ship,
  tick: number,
  moves: readonly MoveInput[],
): RelayedMoves {
  const [first = NO_MOVE, second = first, third = second] = moves;
  return { id, vx, vy, boostReadyAt: boostCooldown > 0 ? tick + boostCooldown : 0, first, second, third };
}

export function movesOf({ first, second, third }: RelayedMoves): MoveInput[] {
  return [first, second, third];
}
