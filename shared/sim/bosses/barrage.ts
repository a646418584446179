import { BARRAGE, type Barrage } from "../../content/bosses.ts";
import type { Weapon } from "../../content/parts.ts";
import { SHIP } from "../../content/ship.ts";
import { ticks } from "../../core/time.ts";
import { angleTo } from "../../core/vector.ts";
import { findVisibleShip } from "../creatures/sight.ts";
import { killerOf } from "../lifecycle/spawn-creature.ts";
import { rewindQuery } from "../shots/lag-compensation.ts";
import { fireVolley } from "../shots/projectiles.ts";
import { muzzlePose } from "../weapons/muzzles.ts";
import { muzzlesOf } from "../weapons/weapon.ts";
import { weaponStats } from "../weapons/weapon-stats.ts";
import type { Creature } from "../world/actors.ts";
import type { ShotSource } from "../world/projectile.ts";
import { emitCue, type World } from "../world/world.ts";

/** Starts the warning, if a ship is in sight. The aim is locked now, so that the shots go where the warning shows. */
export function announceBarrage(world: World, boss: Creature, { weapon, volleys, turn }: Barrage): void {
  const target = findVisibleShip(world, boss, BARRAGE.sightRange);
  if (!target) return;
  boss.facing = angleTo(boss, target);
  boss.attack = weapon;
  Object.assign(boss.attackState, { volleys, turn, nextAt: world.tick + ticks(BARRAGE.warningSeconds) });
  emitCue(world, "wind-up", boss, boss.id);
}

export function fireSpit(world: World, boss: Creature, weapon: Weapon): void {
  const stats = weaponStats(weapon, "spit");
  const source: ShotSource = {
    by: boss.id,
    killer: { ...killerOf(boss), parts: stats.parts },
    side: boss.side,
    delay: 0,
    creatureLag: 0,
    strength: 1,
    quota: world.creatureQuota,
  };
  // Muzzle offsets are sized for a ship, so scale them to the boss's radius.
  const scale = boss.radius / (2 * SHIP.radius);
  const volley = muzzlesOf(weapon).map((offset, muzzle) => {
    const spread = { forward: offset.forward * scale, aside: offset.aside * scale, angle: offset.angle };
    return {
      ...muzzlePose(world, boss, boss.facing, spread, stats.radius, rewindQuery(world, source)),
      muzzle,
      lock: 0,
    };
  });
  fireVolley(world, stats, source, volley);
}

/** Fires the next volley of the barrage that was announced. True after its last. */
export function continueBarrage(world: World, boss: Creature, weapon: Weapon): boolean {
  const { attackState } = boss;
  fireSpit(world, boss, weapon);
  boss.facing += attackState.turn;
  attackState.nextAt = world.tick + ticks(BARRAGE.volleySeconds);
  if (--attackState.volleys > 0) return false;
  boss.attack = null;
  return true;
}
