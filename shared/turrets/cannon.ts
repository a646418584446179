import { SHOTS } from "../content/shots.ts";
import { TURRET_MUZZLE, TURRET_TURN, TURRETS, turretStats } from "../content/turrets.ts";
import { ammoOf } from "../weapons/ammo.ts";
import { pullTrigger } from "../weapons/gun.ts";
import { mouthOf } from "../weapons/muzzles.ts";
import { fireVolley, outlookOf, type Source } from "../weapons/projectiles.ts";
import { shipById } from "../world/ships.ts";
import { enemiesOf } from "../world/sides.ts";
import { angleTo, distance, type Vec, wrapAngle } from "../world/vector.ts";
import type { Actor, World } from "../world/world.ts";
import { goalAngle, relist, turn } from "./targeting.ts";
import type { Turret } from "./turret.ts";

/** Radians. */
const ROUGHLY_ON_TARGET = 0.15;
const MUZZLE = { ahead: TURRET_MUZZLE, aside: 0, angle: 0 };

/** Where a target that keeps its course will be when a rocket gets there. */
function lead(turret: Turret, target: Actor): Vec {
  if (target.what === "turret") return target;
  const seconds = Math.max(0, distance(turret, target) - TURRET_MUZZLE) / SHOTS["turret-rocket"].speed;
  return { x: target.x + target.vx * seconds, y: target.y + target.vy * seconds };
}

function enemiesNear(world: World, turret: Turret): Actor[] {
  const outlook = { mask: enemiesOf(turret.side), when: world.tick, spared: 0 };
  return world.targets.within(turret, turret.range, outlook);
}

function canShoot(world: World, turret: Turret, target: Actor): boolean {
  return !(target.what === "ship" && target.shielded) && world.terrain.isClear(turret, target);
}

function fire(world: World, turret: Turret, shots: readonly { angle: number; lock: number }[]): void {
  const ammo = ammoOf(turret.weapon, "turret-rocket");
  const name = turret.builderName ?? "Sentry";
  const source: Source = {
    by: turret.id,
    killer: { ship: turret.owner, name, means: "turret", parts: ammo.parts },
    side: turret.side,
    mask: enemiesOf(turret.side),
    delay: 0,
    strength: turretStats(turret.kind, turret.level).damage,
    quota: turret.quota,
  };
  const volley = shots.map(({ angle, lock }, muzzle) => {
    const { x, y } = mouthOf(world, turret, angle, MUZZLE, ammo.radius, outlookOf(world, source));
    return { x, y, angle, muzzle, lock };
  });
  fireVolley(world, ammo, source, volley);
}

export function aimTurrets(world: World): void {
  for (const turret of world.turrets) {
    const { cannon } = TURRETS[turret.kind];
    if (!cannon) continue;
    turret.weapon = shipById(world, turret.owner)?.weapon ?? turret.weapon;
    turret.listed = relist(turret.listed, enemiesNear(world, turret), turret, turret.range);
    const chosen = cannon.choose(turret.listed.filter((target) => canShoot(world, turret, target)));
    const marks = cannon.homing ? chosen : chosen.map((target) => lead(turret, target));
    const goal = goalAngle(turret, marks);
    turret.aim = turn(turret.aim, goal, TURRET_TURN);

    const ready = chosen.length > 0 && (cannon.fansOut || Math.abs(wrapAngle(goal - turret.aim)) < ROUGHLY_ON_TARGET);
    if (!pullTrigger(turret, ready, ammoOf(turret.weapon, "turret-rocket").rate / cannon.reload)) continue;
    const shots = chosen.map((target, index) => ({
      angle: cannon.fansOut ? angleTo(turret, marks[index] as Vec) : turret.aim,
      lock: cannon.homing ? target.id : 0,
    }));
    fire(world, turret, shots);
  }
}
