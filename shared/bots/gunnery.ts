import { ammoOf, isRay } from "../weapons/ammo.ts";
import { Flight, fly } from "../weapons/flight.ts";
import { muzzlesOf, type Weapon } from "../weapons/weapon.ts";
import { Cast } from "../world/cast.ts";
import { Targets } from "../world/targets.ts";
import { Terrain } from "../world/terrain.ts";
import { DT } from "../world/time.ts";
import { clamp, distance, type Vec } from "../world/vector.ts";
import { after, type Contact } from "./glance.ts";

/** What a pilot learns of a weapon by firing it a few times. */
export interface Feel {
  reach: number;
  /** The distance at which it fights best. */
  standoff: number;
  /** How far ahead a shot has got, tick by tick. Empty for a ray, which arrives at once. */
  progress: readonly number[];
}

const VOID = { terrain: new Terrain([], 1, 1), targets: new Targets(1, 1) };
const MUZZLE = { x: 40, y: 0 };
const feels = new WeakMap<Weapon, Feel>();

/** Flying a shot through empty space means that a bot can handle any part, even one added later. */
function tryOut(weapon: Weapon): Feel {
  const ammo = ammoOf(weapon);
  const flight = new Flight().setOut(MUZZLE, 0, ammo);
  const cast = new Cast();
  const progress: number[] = [];
  while (flight.seconds < ammo.lifetime * ammo.reach) {
    fly(flight, ammo, VOID, cast);
    progress.push(flight.x);
  }
  const reach = Math.max(...progress);
  const spreads = muzzlesOf(weapon).some(({ angle }) => angle !== 0);
  const standoff = clamp(reach * (spreads ? 0.25 : 0.33), 130, 300);
  return { reach, standoff, progress: isRay(ammo) ? [] : progress };
}

export function feelOf(weapon: Weapon): Feel {
  const feel = feels.get(weapon) ?? tryOut(weapon);
  feels.set(weapon, feel);
  return feel;
}

function flightSeconds({ progress }: Feel, span: number): number {
  const step = progress.findIndex((reached) => reached >= span);
  return (step < 0 ? progress.length : step) * DT;
}

/** Where to aim at a contact seen `age` seconds ago. A creature's steady course is easier to read than a ship's. */
export function aimPoint(from: Vec, feel: Feel, target: Contact, age: number, lead: number): Vec {
  const trust = target.what === "ship" ? lead : (1 + lead) / 2;
  const first = after(target, (age + flightSeconds(feel, distance(from, target))) * trust);
  return after(target, (age + flightSeconds(feel, distance(from, first))) * trust);
}
