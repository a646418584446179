import { Cast } from "../world/cast.ts";
import type { Mask, Side } from "../world/sides.ts";
import type { Killer } from "../world/states.ts";
import type { Outlook } from "../world/targets.ts";
import type { Actor, World } from "../world/world.ts";
import type { Ammo } from "./ammo.ts";
import { Flight, fly } from "./flight.ts";
import type { Muzzle } from "./muzzles.ts";
import type { Departure } from "./volley.ts";
import { muzzlesOf } from "./weapon.ts";

/** How many more projectiles a shooter may have in the air. */
export interface Quota {
  left: number;
}

/** Where a shot came from. It is a copy, so the shot outlives its shooter, who still gets the credit. */
export interface Source {
  /** The ship, turret or creature that fired. */
  by: number;
  killer: Killer;
  side: Side;
  mask: Mask;
  /** The shooter's delay at firing: for all its life, the shot meets targets as they were this long ago. */
  delay: number;
  /** A factor on all its damage. */
  strength: number;
  quota: Quota;
}

export class Projectile extends Flight {
  readonly id: number;
  readonly ammo: Ammo;
  readonly source: Source;
  readonly departure: Departure;
  /** The tick of its first step. */
  readonly firstTick: number;

  constructor(id: number, ammo: Ammo, source: Source, departure: Departure, firstTick: number) {
    super();
    this.id = id;
    this.ammo = ammo;
    this.source = source;
    this.departure = departure;
    this.firstTick = firstTick;
    this.setOut(departure, departure.angle, ammo);
    this.lock = departure.lock;
    this.mask = source.mask;
  }
}

export function outlookOf(world: World, { mask, delay }: Source, spared = 0): Outlook {
  return { mask, when: world.tick - delay, spared };
}

/** Null when the shooter has too many in the air. A shot made after this tick's flying starts in the next. */
export function launch(
  world: World,
  ammo: Ammo,
  source: Source,
  departure: Departure,
  firstTick = world.tick,
): Projectile | null {
  if (source.quota.left <= 0) return null;
  source.quota.left--;
  const projectile = new Projectile(++world.lastShotId, ammo, source, departure, firstTick);
  world.projectiles.push(projectile);
  world.launches.push(projectile);
  return projectile;
}

/** The source of a shot from one muzzle, which may be weaker than the others. */
export function through(muzzle: Muzzle | undefined, source: Source): Source {
  return muzzle?.strength === undefined ? source : { ...source, strength: source.strength * muzzle.strength };
}

export function fireVolley(world: World, ammo: Ammo, source: Source, volley: readonly Departure[]): void {
  const muzzles = ammo.kind === ammo.weapon.emitter ? muzzlesOf(ammo.weapon) : [];
  const [first] = volley.filter((shot) => launch(world, ammo, through(muzzles[shot.muzzle], source), shot));
  if (!first) return;
  const { x, y, angle } = first;
  world.events.push({
    type: "fired",
    tick: world.tick,
    x,
    y,
    angle,
    by: source.by,
    side: source.side,
    kind: ammo.kind,
  });
}

const cast = new Cast();

export function flyProjectiles(world: World): void {
  const { projectiles } = world;
  let kept = 0;
  for (const projectile of projectiles) {
    const { id, ammo, source } = projectile;
    projectile.when = world.tick - source.delay;
    const outcome = fly(projectile, ammo, world, cast);
    if (outcome === "flying") {
      projectiles[kept++] = projectile;
      continue;
    }
    source.quota.left++;
    const collided = outcome === "collided";
    world.landings.push({
      shot: id,
      ammo,
      source,
      x: collided ? cast.pointX : projectile.x,
      y: collided ? cast.pointY : projectile.y,
      angle: Math.atan2(projectile.moveY, projectile.moveX),
      normal: collided ? { x: cast.normalX, y: cast.normalY } : null,
      target: collided ? (cast.target as Actor | null) : null,
    });
  }
  projectiles.length = kept;
}
