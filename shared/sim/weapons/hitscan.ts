import { RAY } from "../../content/shots.ts";
import { CircleCast } from "../../core/circle-cast.ts";
import { DT } from "../../core/time.ts";
import { clamp, distance, lerp, type Vec } from "../../core/vector.ts";
import { Flight } from "../motions/flight.ts";
import { type CollisionSpace, sweep } from "../physics/collision-space.ts";
import type { RewindQuery } from "../physics/target-index.ts";
import { type Ballistics, fly } from "./ballistics.ts";
import type { GunState } from "./gun-state.ts";
import { type MuzzlePose, muzzlePose } from "./muzzles.ts";
import { muzzlesOf } from "./weapon.ts";
import type { WeaponStats } from "./weapon-stats.ts";

/** The path of a beam or laser in one tick. */
export interface Ray {
  /** From the muzzle to the tip. */
  points: Vec[];
  tip: Vec;
  /** The direction that it arrives in. */
  angle: number;
  /** A factor on its damage, and on the width that its tip is drawn at. */
  strength: number;
  hit: { target: CircleCast["target"]; wall: number; normal: Vec } | null;
}

const cast = new CircleCast();
const laserFlight = new Flight();

/** A beam's growth is the share of its full length that it reaches. It gets there in `seconds`. */
export function growBeam(growth: number, held: boolean, seconds: number): number {
  return held ? Math.min(1, growth + DT / seconds) : 0;
}

export function growLaser(growth: number, held: boolean): number {
  if (held) return Math.min(1, growth + RAY.laserGrowthPerSecond * DT);
  const shrunk = growth - 1 / RAY.laserShrinkTicks;
  return shrunk < 0.01 ? 0 : shrunk;
}

function rayOf(points: Vec[], strength = 1): Ray {
  const { from, to, minStrength } = RAY.fade;
  const faded = clamp((distance(points[0] as Vec, points.at(-1) as Vec) - from) / (to - from), 0, 1);
  const { hit, target, wall, normalX, normalY } = cast;
  return {
    points,
    tip: points.at(-1) as Vec,
    angle: Math.atan2(cast.dy, cast.dx),
    strength: strength * lerp(1, minStrength, faded),
    hit: hit ? { target, wall, normal: { x: normalX, y: normalY } } : null,
  };
}

export function castBeam(space: CollisionSpace, from: MuzzlePose, reach: number, query: RewindQuery): Ray {
  sweep(space, cast.reset(from.x, from.y, Math.cos(from.angle) * reach, Math.sin(from.angle) * reach, 0), query);
  return rayOf([from, { x: cast.pointX, y: cast.pointY }]);
}

/** Traces a laser by simulating a projectile's whole path in one tick. `held` is the ticks since firing began. */
export function traceLaser(
  space: CollisionSpace,
  from: MuzzlePose,
  ballistics: Ballistics,
  { growth, held }: { growth: number; held: number },
  query: RewindQuery,
): Ray {
  laserFlight.launchFrom(from, from.angle, ballistics);
  laserFlight.friendlySide = query.friendlySide;
  laserFlight.tick = query.tick;
  laserFlight.creatureLag = query.creatureLag ?? 0;
  // The periodic motions' clock advances by one full lifetime for each tick that the trigger is held.
  laserFlight.clockOffset = held * Math.ceil(ballistics.lifetime / DT) * DT;
  const points: Vec[] = [from];
  cast.reset(from.x, from.y, 0, 0, 0);
  while (!cast.hit && (laserFlight.age + 1) * DT < growth * ballistics.lifetime) {
    fly(laserFlight, ballistics, space, cast);
    points.push({ x: cast.pointX, y: cast.pointY });
  }
  return rayOf(points, laserFlight.strength);
}

/** A ship's rays, one for each muzzle. The server uses them for hit detection, and a client draws them. */
export function raysOf(
  space: CollisionSpace,
  ship: Vec & { aim: number } & Omit<GunState, "cooldown">,
  stats: WeaponStats,
  tick: number,
  query: RewindQuery,
): Ray[] {
  return muzzlesOf(stats.weapon).map((muzzle) => {
    const origin = muzzlePose(space, ship, ship.aim, muzzle, stats.radius, query);
    return stats.flight === "beam"
      ? castBeam(space, origin, ship.rayGrowth * stats.speed * stats.lifetime, query)
      : traceLaser(
          space,
          origin,
          stats,
          { growth: ship.rayGrowth * stats.flightFraction, held: tick - ship.rayStartedAt },
          query,
        );
  });
}
