// A projectile is sent once, as its launch position and tick. Each client then simulates it with the shared code.

import type { Weapon } from "../content/parts.ts";
import { SHOT_KINDS, type ShotKind } from "../content/shots.ts";
import type { Side } from "../content/sides.ts";
import type { Vec } from "../core/vector.ts";
import type { Projectile } from "../sim/world/projectile.ts";
import { angle, INTEGER, oneOf, quantized } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";
import { DELAY_STEPS } from "./input-packet.ts";
import { WEAPON } from "./weapon-columns.ts";

/** A shot's state after `age` steps, from which its simulation can continue. */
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
  creatureLag: number;
  ignoredId: number;
}

const STATE_COLUMNS = {
  id: INTEGER,
  x: quantized(8),
  y: quantized(8),
  angle: angle(65536),
  age: INTEGER,
  lock: INTEGER,
  throttle: quantized(1024),
};
const { age, lock, throttle, ...ID_AND_POSE } = STATE_COLUMNS;

export const SHOT_STATE_LAYOUT = new DeltaLayout<ShotState>(STATE_COLUMNS);
export const SHOT_RECORD_LAYOUT = new DeltaLayout<ShotRecord>({
  ...ID_AND_POSE,
  muzzle: INTEGER,
  firstTick: INTEGER,
  by: INTEGER,
  side: INTEGER,
  weapon: WEAPON,
  delay: quantized(DELAY_STEPS),
  creatureLag: INTEGER,
  kind: oneOf(SHOT_KINDS),
  ignoredId: INTEGER,
  age,
  lock,
  throttle,
});

/** A projectile's current state. */
export function shotStateOf({
  id,
  x,
  y,
  age,
  vx,
  vy,
  headingX,
  headingY,
  lock,
  homingTarget,
  stats,
}: Projectile): ShotState {
  if (!stats.engine) return { id, x, y, age, angle: Math.atan2(headingY, headingX), throttle: 1, lock: 0 };
  const throttle = Math.hypot(vx, vy) / stats.engine.speed;
  return { id, x, y, age, angle: Math.atan2(vy, vx), throttle, lock: lock || homingTarget };
}

/** A projectile's state at launch. */
export function launchStateOf({ id, launch: { x, y, angle, lock } }: Projectile): ShotState {
  return { id, x, y, age: 0, angle, throttle: 1, lock };
}

export function recordOf({ firstTick, source, stats, launch, ignoredId }: Projectile, base: ShotState): ShotRecord {
  const { id, x, y, age, angle, throttle, lock } = base;
  const { by, side, delay, creatureLag } = source;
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
    creatureLag,
    ignoredId,
  };
}
