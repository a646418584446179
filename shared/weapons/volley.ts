import { ROCKET } from "../content/shots.ts";
import type { Space } from "../world/space.ts";
import type { Outlook } from "../world/targets.ts";
import { angleTo, type Vec, wrapAngle } from "../world/vector.ts";
import type { Ammo } from "./ammo.ts";
import { type Mouth, mouthOf } from "./muzzles.ts";
import { muzzlesOf } from "./weapon.ts";

export interface Departure extends Mouth {
  muzzle: number;
  lock: number;
}

/** Where each shot of a ship's volley sets out. The server fires from these, and a client predicts from them. */
export function volleyOf(space: Space, ship: Vec & { aim: number }, ammo: Ammo, outlook: Outlook): Departure[] {
  return muzzlesOf(ammo.weapon).map((offset, muzzle) => {
    const { x, y, angle } = mouthOf(space, ship, ship.aim, offset, ammo.radius, outlook);
    // Each launcher looks its own way, or a ring would send all eight rockets at one target.
    return { x, y, angle, muzzle, lock: ammo.engine ? findLock(space, ship, angle, outlook) : 0 };
  });
}

/** The enemy in sight that is nearest a launcher's aim, or 0. */
function findLock(space: Space, from: Vec, aim: number, outlook: Outlook): number {
  let lock = 0;
  let least = ROCKET.lockArc;
  for (const sighting of space.targets.overlapping(from, ROCKET.lockRange, outlook)) {
    const off = Math.abs(wrapAngle(angleTo(from, sighting) - aim));
    if (off >= least || !space.terrain.isClear(from, sighting)) continue;
    lock = sighting.target.id;
    least = off;
  }
  return lock;
}
