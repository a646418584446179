import { Cast } from "../world/cast.ts";
import { type Space, sweep } from "../world/space.ts";
import type { Outlook } from "../world/targets.ts";
import type { Vec } from "../world/vector.ts";

/** An offset and an angle from the line of aim. `aside` is to the right. */
export interface Muzzle {
  ahead: number;
  aside: number;
  angle: number;
  /** A factor on its shots' damage. 1 where absent. */
  strength?: number;
}

export interface Mouth extends Vec {
  angle: number;
}

const cast = new Cast();
/** Enough that rounding, here or on the wire, can't put the mouth on the far side of what blocks it. */
const CLEARANCE = 0.25;

/** Where a muzzle's shot starts. A muzzle that is pushed into something starts it just short of that thing. */
export function mouthOf(space: Space, from: Vec, aim: number, muzzle: Muzzle, radius: number, outlook: Outlook): Mouth {
  const cos = Math.cos(aim);
  const sin = Math.sin(aim);
  cast.aim(from.x, from.y, cos * muzzle.ahead - sin * muzzle.aside, sin * muzzle.ahead + cos * muzzle.aside, radius);
  sweep(space, cast, outlook);
  return {
    x: cast.stopX + cast.normalX * CLEARANCE,
    y: cast.stopY + cast.normalY * CLEARANCE,
    angle: aim + muzzle.angle,
  };
}
