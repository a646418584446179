import type { Muzzle } from "../../content/parts.ts";
import { CircleCast } from "../../core/circle-cast.ts";
import type { Vec } from "../../core/vector.ts";
import { type CollisionSpace, sweep } from "../physics/collision-space.ts";
import type { RewindQuery } from "../physics/target-index.ts";

export interface MuzzlePose extends Vec {
  angle: number;
}

const cast = new CircleCast();
/** Enough that rounding, here or on the wire, can't put the mouth on the far side of what blocks it. */
const CLEARANCE = 0.25;

/** Where a muzzle's shot starts. A muzzle that is pushed into something starts it just short of that thing. */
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
