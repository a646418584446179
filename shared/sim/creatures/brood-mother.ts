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
import { findVisibleShip } from "./sight.ts";

function currentAttack({ attackState }: Creature): BossAttack {
  return BROOD_MOTHER.attacks[attackState.attacks % BROOD_MOTHER.attacks.length] as BossAttack;
}

/** Starts an attack's wind-up. The aim is locked now, so that the attack goes where the warning shows. */
function windUp(world: World, mother: Creature): void {
  const target = findVisibleShip(world, mother, BROOD_MOTHER.sightRange);
  if (!target) return;
  const { weapon, volleys } = currentAttack(mother);
  mother.facing = angleTo(mother, target);
  mother.attack = weapon;
  mother.attackState.volleys = volleys;
  mother.attackState.nextAt = world.tick + ticks(BROOD_MOTHER.windUpSeconds);
  emitCue(world, "wind-up", mother, mother.id);
}

function fireAttack(world: World, mother: Creature, { weapon }: BossAttack): void {
  const stats = weaponStats(weapon, "spit");
  const source: ShotSource = {
    by: mother.id,
    killer: { ...killerOf(mother), parts: stats.parts },
    side: mother.side,
    mask: enemiesOf(mother.side),
    delay: 0,
    creatureLag: 0,
    strength: 1,
    quota: world.creatureQuota,
  };
  // Muzzle offsets are sized for a ship, so scale them to her radius.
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
  const { kind, count, distanceInRadii } = BROOD_MOTHER.brood;
  for (let index = 0; index < count; index++) {
    const spot = pointAlong(mother, (index * 2 * Math.PI) / count, mother.radius * distanceInRadii);
    const open = world.terrain.isClear(mother, spot, SHIP.radius);
    announceCreature(world, kind, open ? spot : mother, offspringOptions(mother));
  }
}

function attack(world: World, mother: Creature): void {
  const { attackState } = mother;
  const current = currentAttack(mother);
  fireAttack(world, mother, current);
  mother.facing += current.sweep;
  attackState.volleys--;
  attackState.nextAt =
    world.tick + ticks(attackState.volleys > 0 ? BROOD_MOTHER.volleySeconds : BROOD_MOTHER.restSeconds);
  if (attackState.volleys > 0) return;
  mother.attack = null;
  attackState.attacks++;
  if (attackState.attacks % BROOD_MOTHER.attacks.length === 0) summonBats(world, mother);
}

/** She walks to the core, and stops to wind up and fire at any ship that she sees. */
export function steerBroodMother(world: World, mother: Creature): Vec {
  if (world.tick >= mother.attackState.nextAt) {
    if (mother.attack) attack(world, mother);
    else windUp(world, mother);
  }
  mother.activity = mother.attack ? "winding-up" : "walking";
  return mother.attack ? { x: 0, y: 0 } : followRoute(world, mother);
}
