import { ROCKET } from "../../content/shots.ts";
import { angleTo, type Vec, wrapAngle } from "../../core/vector.ts";
import type { CollisionSpace } from "../physics/collision-space.ts";
import type { RewindQuery } from "../physics/target-index.ts";
import { type MuzzlePose, muzzlePose } from "./muzzles.ts";
import { muzzlesOf } from "./weapon.ts";
import type { WeaponStats } from "./weapon-stats.ts";

export interface Launch extends MuzzlePose {
  muzzle: number;
  lock: number;
}

/** The launch of each shot in a ship's volley. The server fires these, and a client predicts them. */
export function volleyOf(
  space: CollisionSpace,
  ship: Vec & { aim: number },
  stats: WeaponStats,
  query: RewindQuery,
): Launch[] {
  return muzzlesOf(stats.weapon).map((offset, muzzle) => {
    const { x, y, angle } = muzzlePose(space, ship, ship.aim, offset, stats.radius, query);
    // Each muzzle locks on along its own angle, or a ring would send all eight rockets at one target.
    return { x, y, angle, muzzle, lock: stats.engine ? findLock(space, ship, angle, query) : 0 };
  });
}

/** The enemy in sight that is nearest a launcher's aim, or 0. */
function findLock(space: CollisionSpace, from: Vec, aim: number, query: RewindQuery): number {
  let lock = 0;
  let least = ROCKET.lockArc;
  for (const rewound of space.targets.overlapping(from, ROCKET.lockRange, query)) {
    const off = Math.abs(wrapAngle(angleTo(from, rewound) - aim));
    if (off >= least || !space.terrain.isClear(from, rewound)) continue;
    lock = rewound.target.id;
    least = off;
  }
  return lock;
}
