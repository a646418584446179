import type { Weapon } from "../content/parts.ts";
import { CircleCast } from "../core/circle-cast.ts";
import { DT } from "../core/time.ts";
import { clamp, distance, type Vec } from "../core/vector.ts";
import { Terrain } from "../maps/terrain.ts";
import { Flight } from "../sim/motions/flight.ts";
import { TargetIndex } from "../sim/physics/target-index.ts";
import { fly } from "../sim/weapons/ballistics.ts";
import { muzzlesOf } from "../sim/weapons/weapon.ts";
import { isRay, weaponStats } from "../sim/weapons/weapon-stats.ts";
import { type Contact, extrapolate } from "./perception.ts";

/** What a pilot learns of a weapon by firing it a few times. */
export interface WeaponProfile {
  reach: number;
  /** The distance at which it fights best. */
  preferredRange: number;
  /** How far ahead a shot has got, tick by tick. Empty for a ray, which arrives at once. */
  progress: readonly number[];
}

const VOID = { terrain: new Terrain([], 1, 1), targets: new TargetIndex(1, 1) };
const MUZZLE = { x: 40, y: 0 };
const profiles = new WeakMap<Weapon, WeaponProfile>();

/** Flying a shot through empty space means that a bot can handle any part, even one added later. */
function measureWeapon(weapon: Weapon): WeaponProfile {
  const stats = weaponStats(weapon);
  const flight = new Flight().launchFrom(MUZZLE, 0, stats);
  const cast = new CircleCast();
  const progress: number[] = [];
  while (flight.seconds < stats.lifetime * stats.reach) {
    fly(flight, stats, VOID, cast);
    progress.push(flight.x);
  }
  const reach = Math.max(...progress);
  const spreads = muzzlesOf(weapon).some(({ angle }) => angle !== 0);
  const preferredRange = clamp(reach * (spreads ? 0.25 : 0.33), 130, 300);
  return { reach, preferredRange, progress: isRay(stats) ? [] : progress };
}

export function weaponProfile(weapon: Weapon): WeaponProfile {
  const profile = profiles.get(weapon) ?? measureWeapon(weapon);
  profiles.set(weapon, profile);
  return profile;
}

function flightSeconds({ progress }: WeaponProfile, span: number): number {
  const step = progress.findIndex((reached) => reached >= span);
  return (step < 0 ? progress.length : step) * DT;
}

/** Where to aim at a contact seen `age` seconds ago. A creature's steady course is easier to read than a ship's. */
export function aimPoint(from: Vec, profile: WeaponProfile, target: Contact, age: number, lead: number): Vec {
  const trust = target.actorType === "ship" ? lead : (1 + lead) / 2;
  const first = extrapolate(target, (age + flightSeconds(profile, distance(from, target))) * trust);
  return extrapolate(target, (age + flightSeconds(profile, distance(from, first))) * trust);
}
