import { Cast } from "../world/cast.ts";
import { type Space, sweep } from "../world/space.ts";
import type { Outlook, Target } from "../world/targets.ts";
import { DT } from "../world/time.ts";
import type { Vec } from "../world/vector.ts";
import type { Ammo } from "./ammo.ts";
import { type Ballistics, Flight, fly } from "./flight.ts";
import type { Gun } from "./gun.ts";
import { type Mouth, mouthOf } from "./muzzles.ts";
import { muzzlesOf } from "./weapon.ts";

/** The path of a beam or laser in one tick. */
export interface Ray {
  /** From the muzzle to the tip. */
  points: Vec[];
  tip: Vec;
  /** The direction that it arrives in. */
  angle: number;
  hit: { target: Target | null; wall: number; normal: Vec } | null;
}

const LASER_GROWTH_A_SECOND = 8;
const LASER_SHRINK_STEPS = 9;

const cast = new Cast();
const tracer = new Flight();

/** A beam's growth is the share of its full length that it reaches. It gets there in `seconds`. */
export function growBeam(growth: number, held: boolean, seconds: number): number {
  return held ? Math.min(1, growth + DT / seconds) : 0;
}

export function growLaser(growth: number, held: boolean): number {
  if (held) return Math.min(1, growth + LASER_GROWTH_A_SECOND * DT);
  const shrunk = growth - 1 / LASER_SHRINK_STEPS;
  return shrunk < 0.01 ? 0 : shrunk;
}

function rayOf(points: Vec[]): Ray {
  const { hit, target, wall, normalX, normalY } = cast;
  return {
    points,
    tip: points.at(-1) as Vec,
    angle: Math.atan2(cast.dy, cast.dx),
    hit: hit ? { target, wall, normal: { x: normalX, y: normalY } } : null,
  };
}

export function castBeam(space: Space, from: Mouth, reach: number, outlook: Outlook): Ray {
  sweep(space, cast.aim(from.x, from.y, Math.cos(from.angle) * reach, Math.sin(from.angle) * reach, 0), outlook);
  return rayOf([from, { x: cast.pointX, y: cast.pointY }]);
}

/** A laser is the path that a projectile would take, flown all at once. `held` is the ticks since firing began. */
export function traceLaser(
  space: Space,
  from: Mouth,
  ballistics: Ballistics,
  { growth, held }: { growth: number; held: number },
  outlook: Outlook,
): Ray {
  tracer.setOut(from, from.angle, ballistics);
  tracer.mask = outlook.mask;
  tracer.when = outlook.when;
  // Periodic motions run on from one trace to the next, as though each had been flown to its end.
  tracer.headStart = held * Math.ceil(ballistics.lifetime / DT) * DT;
  const points: Vec[] = [from];
  cast.aim(from.x, from.y, 0, 0, 0);
  while (!cast.hit && (tracer.age + 1) * DT < growth * ballistics.lifetime) {
    fly(tracer, ballistics, space, cast);
    points.push({ x: cast.pointX, y: cast.pointY });
  }
  return rayOf(points);
}

/** A ship's rays, one for each muzzle. The server judges by these, and a client draws them. */
export function raysOf(
  space: Space,
  ship: Vec & { aim: number } & Omit<Gun, "cooldown">,
  ammo: Ammo,
  tick: number,
  outlook: Outlook,
): Ray[] {
  return muzzlesOf(ammo.weapon).map((muzzle) => {
    const mouth = mouthOf(space, ship, ship.aim, muzzle, ammo.radius, outlook);
    return ammo.flight === "beam"
      ? castBeam(space, mouth, ship.rayGrowth * ammo.speed * ammo.lifetime, outlook)
      : traceLaser(space, mouth, ammo, { growth: ship.rayGrowth * ammo.reach, held: tick - ship.rayBegan }, outlook);
  });
}
