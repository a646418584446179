import { type BossAttack, BROOD_MOTHER } from "../../content/creatures.ts";
import { SHIP } from "../../content/ship.ts";
import { enemiesOf } from "../../content/sides.ts";
import { ticks } from "../../core/time.ts";
import { angleTo, pointAlong, type Vec } from "../../core/vector.ts";
import { announceCreature, killerOf, offspringOptions } from "../lifecycle/spawn-creature.ts";
import { rewindQuery } from "../shots/lag-compensation.ts";
import { fireVolley } from "../shots/projectiles.ts";
import { muzzlePose } from "../weapons/muzzles.ts";
import { muzzlesOf } from "../weapons/weapon.ts";
import { weaponStats } from "../weapons/weapon-stats.ts";
import type { Creature } from "../world/actors.ts";
import type { ShotSource } from "../world/projectile.ts";
import { emitCue, type World } from "../world/world.ts";
import { followRoute } from "./route.ts";
import { findPrey } from "./sight.ts";

function currentAttack({ routine }: Creature): BossAttack {
  return BROOD_MOTHER.attacks[routine.attacks % BROOD_MOTHER.attacks.length] as BossAttack;
}

/** Her aim is fixed from here on, so what the warning shows is what comes. */
function windUp(world: World, mother: Creature): void {
  const prey = findPrey(world, mother, BROOD_MOTHER.sight);
  if (!prey) return;
  const { weapon, volleys } = currentAttack(mother);
  mother.facing = angleTo(mother, prey);
  mother.attack = weapon;
  mother.routine.volleys = volleys;
  mother.routine.nextAt = world.tick + ticks(BROOD_MOTHER.windUpSeconds);
  emitCue(world, "wind-up", mother, mother.id);
}

function spit(world: World, mother: Creature, { weapon }: BossAttack): void {
  const stats = weaponStats(weapon, "spit");
  const source: ShotSource = {
    by: mother.id,
    killer: { ...killerOf(mother), parts: stats.parts },
    side: mother.side,
    mask: enemiesOf(mother.side),
    delay: 0,
    strength: 1,
    quota: world.creatureQuota,
  };
  // The muzzles are laid out for a ship, and she is bigger.
  const scale = mother.radius / (2 * SHIP.radius);
  const volley = muzzlesOf(weapon).map((offset, muzzle) => {
    const spread = { forward: offset.forward * scale, aside: offset.aside * scale, angle: offset.angle };
    return {
      ...muzzlePose(world, mother, mother.facing, spread, stats.radius, rewindQuery(world, source)),
      muzzle,
      lock: 0,
    };
  });
  fireVolley(world, stats, source, volley);
}

function summonBats(world: World, mother: Creature): void {
  const { kind, count } = BROOD_MOTHER.brood;
  for (let index = 0; index < count; index++) {
    const spot = pointAlong(mother, (index * 2 * Math.PI) / count, mother.radius * 1.5);
    const open = world.terrain.isClear(mother, spot, SHIP.radius);
    announceCreature(world, kind, open ? spot : mother, offspringOptions(mother));
  }
}

function attack(world: World, mother: Creature): void {
  const { routine } = mother;
  const current = currentAttack(mother);
  spit(world, mother, current);
  mother.facing += current.sweep;
  routine.volleys--;
  routine.nextAt = world.tick + ticks(routine.volleys > 0 ? BROOD_MOTHER.volleySeconds : BROOD_MOTHER.restSeconds);
  if (routine.volleys > 0) return;
  mother.attack = null;
  routine.attacks++;
  if (routine.attacks % BROOD_MOTHER.attacks.length === 0) summonBats(world, mother);
}

/** She makes for the core, and stops to wind up and spit at any ship that she sees. */
export function steerBroodMother(world: World, mother: Creature): Vec {
  if (world.tick >= mother.routine.nextAt) {
    if (mother.attack) attack(world, mother);
    else windUp(world, mother);
  }
  mother.activity = mother.attack ? "winding-up" : "walking";
  return mother.attack ? { x: 0, y: 0 } : followRoute(world, mother);
}
