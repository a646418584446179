// A projectile is sent once, as its launch position and tick. Each client then simulates it with the shared code.

import type { Weapon } from "../content/parts.ts";
import type { ShotKind } from "../content/shots.ts";
import type { Side } from "../content/sides.ts";
import { length, type Vec } from "../core/vector.ts";
import type { Projectile } from "../sim/world/projectile.ts";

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
  const throttle = length(vx, vy) / stats.engine.speed;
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
