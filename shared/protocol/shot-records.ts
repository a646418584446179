// A projectile is sent once, as where and when it set out. Every client flies it with the server's own code.
import { SHOT_KINDS, type ShotKind } from "../content/shots.ts";
import type { Projectile } from "../weapons/projectiles.ts";
import type { Weapon } from "../weapons/weapon.ts";
import type { Side } from "../world/sides.ts";
import type { Vec } from "../world/vector.ts";
import { angle, oneOf, rounded, WEAPON, WHOLE } from "./columns.ts";
import { DELAY_STEPS } from "./input-packet.ts";
import { Layout } from "./layout.ts";

/** A shot's state after `age` steps, from which it can be flown on. */
export interface ShotBase extends Vec {
  id: number;
  age: number;
  /** Of its heading or, for a rocket, of its velocity. */
  angle: number;
  /** A rocket's speed as a share of its full speed. */
  throttle: number;
  lock: number;
}

export interface ShotRecord extends ShotBase {
  firstTick: number;
  by: number;
  side: Side;
  kind: ShotKind;
  weapon: Weapon;
  muzzle: number;
  delay: number;
  spared: number;
}

const BASE = {
  id: WHOLE,
  x: rounded(8),
  y: rounded(8),
  angle: angle(65536),
  age: WHOLE,
  lock: WHOLE,
  throttle: rounded(1024),
};
const { age, lock, throttle, ...PLACE } = BASE;

export const SHOT_BASE = new Layout<ShotBase>(BASE);
export const SHOT_RECORD = new Layout<ShotRecord>({
  ...PLACE,
  muzzle: WHOLE,
  firstTick: WHOLE,
  by: WHOLE,
  side: WHOLE,
  weapon: WEAPON,
  delay: rounded(DELAY_STEPS),
  kind: oneOf(SHOT_KINDS),
  spared: WHOLE,
  age,
  lock,
  throttle,
});

/** Where a projectile is now. */
export function baseOf({ id, x, y, age, vx, vy, headingX, headingY, lock, sensed, ammo }: Projectile): ShotBase {
  if (!ammo.engine) return { id, x, y, age, angle: Math.atan2(headingY, headingX), throttle: 1, lock: 0 };
  const throttle = Math.hypot(vx, vy) / ammo.engine.speed;
  return { id, x, y, age, angle: Math.atan2(vy, vx), throttle, lock: lock || sensed };
}

/** Where it set out. */
export function departureOf({ id, departure: { x, y, angle, lock } }: Projectile): ShotBase {
  return { id, x, y, age: 0, angle, throttle: 1, lock };
}

export function recordOf({ firstTick, source, ammo, departure, spared }: Projectile, base: ShotBase): ShotRecord {
  const { id, x, y, age, angle, throttle, lock } = base;
  const { by, side, delay } = source;
  const { kind, weapon } = ammo;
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
    muzzle: departure.muzzle,
    delay,
    spared,
  };
}
