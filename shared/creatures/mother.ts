import { MOTHER, type MotherAttack } from "../content/creatures.ts";
import { SHIP } from "../content/ship.ts";
import { ammoOf } from "../weapons/ammo.ts";
import { mouthOf } from "../weapons/muzzles.ts";
import { fireVolley, outlookOf, type Source } from "../weapons/projectiles.ts";
import { muzzlesOf } from "../weapons/weapon.ts";
import { enemiesOf } from "../world/sides.ts";
import { ticks } from "../world/time.ts";
import { ahead, angleTo, type Vec } from "../world/vector.ts";
import { cue, type World } from "../world/world.ts";
import { announceCreature, type Creature, inheritance, killerOf } from "./creature.ts";
import { followRoute } from "./route.ts";
import { spotPrey } from "./sight.ts";

function currentAttack({ routine }: Creature): MotherAttack {
  return MOTHER.attacks[routine.attacks % MOTHER.attacks.length] as MotherAttack;
}

/** Her aim is fixed from here on, so what the warning shows is what comes. */
function windUp(world: World, mother: Creature): void {
  const prey = spotPrey(world, mother, MOTHER.sight);
  if (!prey) return;
  const { weapon, volleys } = currentAttack(mother);
  mother.facing = angleTo(mother, prey);
  mother.attack = weapon;
  mother.routine.volleys = volleys;
  mother.routine.nextAt = world.tick + ticks(MOTHER.windUpSeconds);
  cue(world, "wind-up", mother, mother.id);
}

function spit(world: World, mother: Creature, { weapon }: MotherAttack): void {
  const ammo = ammoOf(weapon, "spit");
  const source: Source = {
    by: mother.id,
    killer: { ...killerOf(mother), parts: ammo.parts },
    side: mother.side,
    mask: enemiesOf(mother.side),
    delay: 0,
    strength: 1,
    quota: world.creatureQuota,
  };
  // The muzzles are laid out for a ship, and she is bigger.
  const scale = mother.radius / (2 * SHIP.radius);
  const volley = muzzlesOf(weapon).map((offset, muzzle) => {
    const spread = { ahead: offset.ahead * scale, aside: offset.aside * scale, angle: offset.angle };
    return { ...mouthOf(world, mother, mother.facing, spread, ammo.radius, outlookOf(world, source)), muzzle, lock: 0 };
  });
  fireVolley(world, ammo, source, volley);
}

function callBrood(world: World, mother: Creature): void {
  const { kind, count } = MOTHER.brood;
  for (let index = 0; index < count; index++) {
    const spot = ahead(mother, (index * 2 * Math.PI) / count, mother.radius * 1.5);
    const open = world.terrain.isClear(mother, spot, SHIP.radius);
    announceCreature(world, kind, open ? spot : mother, inheritance(mother));
  }
}

function attack(world: World, mother: Creature): void {
  const { routine } = mother;
  const current = currentAttack(mother);
  spit(world, mother, current);
  mother.facing += current.sweep;
  routine.volleys--;
  routine.nextAt = world.tick + ticks(routine.volleys > 0 ? MOTHER.volleySeconds : MOTHER.restSeconds);
  if (routine.volleys > 0) return;
  mother.attack = null;
  routine.attacks++;
  if (routine.attacks % MOTHER.attacks.length === 0) callBrood(world, mother);
}

/** She makes for the core, and stops to wind up and spit at any ship that she sees. */
export function guideMother(world: World, mother: Creature): Vec {
  if (world.tick >= mother.routine.nextAt) {
    if (mother.attack) attack(world, mother);
    else windUp(world, mother);
  }
  mother.activity = mother.attack ? "winding-up" : "walking";
  return mother.attack ? { x: 0, y: 0 } : followRoute(world, mother);
}
