// A projectile is sent once, as where and when it set out. Every client flies it with the server's own code.

import type { Weapon } from "../content/parts.ts";
import { SHOT_KINDS, type ShotKind } from "../content/shots.ts";
import type { Side } from "../content/sides.ts";
import type { Vec } from "../core/vector.ts";
import type { Projectile } from "../sim/world/projectile.ts";
import { angle, INTEGER, oneOf, quantized } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";
import { DELAY_STEPS } from "./input-packet.ts";
import { WEAPON } from "./weapon-columns.ts";

/** A shot's state after `age` steps, from which it can be flown on. */
export interface ShotState extends Vec {
  id: number;
  age: number;
  /** Of its heading or, for a rocket, of its velocity. */
  angle: number;
  /** A rocket's speed as a share of its full speed. */
  throttle: number;
  lock: number;
}

export interface ShotRecord extends ShotState {
  firstTick: number;
  by: number;
  side: Side;
  kind: ShotKind;
  weapon: Weapon;
  muzzle: number;
  delay: number;
  ignoredId: number;
}

const BASE = {
  id: INTEGER,
  x: quantized(8),
  y: quantized(8),
  angle: angle(65536),
  age: INTEGER,
  lock: INTEGER,
  throttle: quantized(1024),
};
const { age, lock, throttle, ...PLACE } = BASE;

export const SHOT_STATE = new DeltaLayout<ShotState>(BASE);
export const SHOT_RECORD = new DeltaLayout<ShotRecord>({
  ...PLACE,
  muzzle: INTEGER,
  firstTick: INTEGER,
  by: INTEGER,
  side: INTEGER,
  weapon: WEAPON,
  delay: quantized(DELAY_STEPS),
  kind: oneOf(SHOT_KINDS),
  ignoredId: INTEGER,
  age,
  lock,
  throttle,
});

/** Where a projectile is now. */
export function shotStateOf({ id, x, y, age, vx, vy, headingX, headingY, lock, sensed, stats }: Projectile): ShotState {
  if (!stats.engine) return { id, x, y, age, angle: Math.atan2(headingY, headingX), throttle: 1, lock: 0 };
  const throttle = Math.hypot(vx, vy) / stats.engine.speed;
  return { id, x, y, age, angle: Math.atan2(vy, vx), throttle, lock: lock || sensed };
}

/** Where it set out. */
export function launchStateOf({ id, launch: { x, y, angle, lock } }: Projectile): ShotState {
  return { id, x, y, age: 0, angle, throttle: 1, lock };
}

export function recordOf({ firstTick, source, stats, launch, ignoredId }: Projectile, base: ShotState): ShotRecord {
  const { id, x, y, age, angle, throttle, lock } = base;
  const { by, side, delay } = source;
  const { kind, weapon } = stats;
  return {
    id,
    x,
    y,
    age,
    angle,
    throttle,
    lock,
    firstTick,
    by,
    side,
    kind,
    weapon,
    muzzle: launch.muzzle,
    delay,
    ignoredId,
  };
}
