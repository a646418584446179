// Lag compensation: a shot meets its targets where its shooter saw them. A ray is rewound by the shooter's whole delay.
// A projectile starts with that rewind and loses it as it flies, so that its victim sees it in time to dodge.
import type { RewindQuery } from "../physics/target-index.ts";
import type { ShotSource } from "../world/projectile.ts";
import type { World } from "../world/world.ts";

/** The ticks of rewind that a projectile loses in each step. Until none is left, its shooter sees it at 60% speed. */
const REWIND_DRAIN = 2 / 3;

export function rewindQuery(
  world: World,
  { side, delay, creatureLag }: Pick<ShotSource, "side" | "delay" | "creatureLag">,
  ignoredId = 0,
): RewindQuery {
  return { friendlySide: side, tick: world.tick - delay, creatureLag, ignoredId };
}

/** How many ticks a projectile's targets are rewound by, once it has flown `age` steps. */
export function rewindAt(delay: number, age: number): number {
  return Math.max(0, delay - REWIND_DRAIN * age);
}

/** The inverse: the tick at which a projectile meets its targets as they were at `targetTick`. */
export function projectileTickAt(targetTick: number, delay: number, firstTick: number): number {
  return Math.max(targetTick, (targetTick + delay + REWIND_DRAIN * firstTick) / (1 + REWIND_DRAIN));
}
