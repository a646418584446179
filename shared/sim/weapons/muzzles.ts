import type { Muzzle } from "../../content/parts.ts";
import { CircleCast } from "../../core/circle-cast.ts";
import type { Vec } from "../../core/vector.ts";
import { type CollisionSpace, sweep } from "../physics/collision-space.ts";
import type { RewindQuery } from "../physics/target-index.ts";

export interface MuzzlePose extends Vec {
  angle: number;
}

const cast = new CircleCast();
/** Large enough that rounding or quantization can't put a shot's origin on the far side of an obstacle. */
const CLEARANCE = 0.25;

/** Where a muzzle's shot starts. If the muzzle is inside an obstacle, the shot starts just before the obstacle. */
export function muzzlePose(
  space: CollisionSpace,
  from: Vec,
  aim: number,
  muzzle: Muzzle,
  radius: number,
  query: RewindQuery,
): MuzzlePose {
  const cos = Math.cos(aim);
  const sin = Math.sin(aim);
  cast.reset(
    from.x,
    from.y,
    cos * muzzle.forward - sin * muzzle.aside,
    sin * muzzle.forward + cos * muzzle.aside,
    radius,
  );
  sweep(space, cast, query);
  return {
    x: cast.stopX + cast.normalX * CLEARANCE,
    y: cast.stopY + cast.normalY * CLEARANCE,
    angle: aim + muzzle.angle,
  };
}
