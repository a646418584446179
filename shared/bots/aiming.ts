import { BOT_AIMING } from "../content/bots.ts";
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
import { extrapolate, type VisibleEnemy } from "./perception.ts";

/** A weapon's range and shot timing, measured by simulating one shot. */
export interface WeaponProfile {
  range: number;
  /** The distance at which it fights best. */
  preferredRange: number;
  /** The distance that a shot has travelled after each tick. Empty for a hitscan weapon. */
  progress: readonly number[];
}

const EMPTY_SPACE = { terrain: new Terrain([], 1, 1), targets: new TargetIndex(1, 1) };
const MUZZLE = { x: 40, y: 0 };
const profiles = new WeakMap<Weapon, WeaponProfile>();

/** Simulates a shot instead of reading the tables, so a new part needs no bot code. */
function measureWeapon(weapon: Weapon): WeaponProfile {
  const stats = weaponStats(weapon);
  const flight = new Flight().launchFrom(MUZZLE, 0, stats);
  const cast = new CircleCast();
  const progress: number[] = [];
  while (flight.seconds < stats.lifetime * stats.flightFraction) {
    fly(flight, stats, EMPTY_SPACE, cast);
    progress.push(flight.x);
  }
  const range = Math.max(...progress);
  const spreads = muzzlesOf(weapon).some(({ angle }) => angle !== 0);
  const { share, spreadWeaponShare, min, max } = BOT_AIMING.preferredRange;
  const preferredRange = clamp(range * (spreads ? spreadWeaponShare : share), min, max);
  return { range, preferredRange, progress: isRay(stats) ? [] : progress };
}

export function weaponProfile(weapon: Weapon): WeaponProfile {
  const profile = profiles.get(weapon) ?? measureWeapon(weapon);
  profiles.set(weapon, profile);
  return profile;
}

function flightSeconds({ progress }: WeaponProfile, distanceAhead: number): number {
  const step = progress.findIndex((reached) => reached >= distanceAhead);
  return (step < 0 ? progress.length : step) * DT;
}

/**
 * Leads an enemy that was seen `age` seconds ago. Creatures move more predictably than ships, so they get more lead.
 */
export function aimPoint(from: Vec, profile: WeaponProfile, target: VisibleEnemy, age: number, lead: number): Vec {
  const leadFactor = target.actorType === "ship" ? lead : (1 + lead) / 2;
  const first = extrapolate(target, (age + flightSeconds(profile, distance(from, target))) * leadFactor);
  return extrapolate(target, (age + flightSeconds(profile, distance(from, first))) * leadFactor);
}
