import type { Ship } from "../world/ships.ts";
import { enemiesOf } from "../world/sides.ts";
import { TICK_RATE } from "../world/time.ts";
import type { Actor, World } from "../world/world.ts";
import { type Ammo, ammoOf, isRay } from "./ammo.ts";
import { workGun } from "./gun.ts";
import { fireVolley, outlookOf, type Source, through } from "./projectiles.ts";
import { type Ray, raysOf } from "./rays.ts";
import { volleyOf } from "./volley.ts";
import { muzzlesOf, partsOf } from "./weapon.ts";

export function sourceOf({ id, name, weapon, side, delay, quota }: Ship): Source {
  return {
    by: id,
    killer: { ship: id, name, means: "weapon", parts: partsOf(weapon) },
    side,
    mask: enemiesOf(side),
    delay,
    strength: 1,
    quota,
  };
}

/** A pulse is saved until it would do something, so that sweeping a ray across a target counts. */
function worthPulsing(ray: Ray, ship: Ship, ammo: Ammo): boolean {
  if (ray.hit) return ray.hit.target !== null || ammo.impacts.length > 0;
  return ship.rayGrowth === 1 && ammo.impacts.some(({ onMiss }) => onMiss);
}

function pulseRays(world: World, ship: Ship, ammo: Ammo): void {
  const source = sourceOf(ship);
  raysOf(world, ship, ammo, world.tick, outlookOf(world, source)).forEach((ray, muzzle) => {
    if (world.tick < (ship.nextPulses[muzzle] ?? 0) || !worthPulsing(ray, ship, ammo)) return;
    ship.nextPulses[muzzle] = world.tick + Math.ceil(TICK_RATE / ammo.rate);
    world.landings.push({
      shot: 0,
      ammo,
      source: through(muzzlesOf(ship.weapon)[muzzle], source),
      x: ray.tip.x,
      y: ray.tip.y,
      angle: ray.angle,
      normal: ray.hit?.normal ?? null,
      target: (ray.hit?.target ?? null) as Actor | null,
    });
  });
}

export function fireWeapons(world: World): void {
  for (const ship of world.ships) {
    if (!ship.alive) continue;
    const ammo = ammoOf(ship.weapon);
    if (workGun(ship, ammo, ship.firing, world.tick)) {
      const source = sourceOf(ship);
      fireVolley(world, ammo, source, volleyOf(world, ship, ammo, outlookOf(world, source)));
    } else if (ship.firing && isRay(ammo)) {
      pulseRays(world, ship, ammo);
    }
  }
}
