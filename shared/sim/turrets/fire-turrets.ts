import { SHOTS } from "../../content/shots.ts";
import {
  type Cannon,
  isStructure,
  TURRET_AIM_TOLERANCE,
  TURRET_MUZZLE_OFFSET,
  TURRET_TURN_RATE,
  TURRETS,
} from "../../content/turrets.ts";
import { angleTo, length, type Vec, wrapAngle } from "../../core/vector.ts";
import { rewindQuery } from "../shots/lag-compensation.ts";
import { fireVolley } from "../shots/projectiles.ts";
import { stepTrigger } from "../weapons/gun.ts";
import { muzzlePose } from "../weapons/muzzles.ts";
import { weaponStats } from "../weapons/weapon-stats.ts";
import type { Actor, Turret } from "../world/actors.ts";
import type { ShotSource } from "../world/projectile.ts";
import { shipById, type World } from "../world/world.ts";
import { addEntered, dropLost, goalAngle, REST_ANGLE, TARGET_SELECTORS, turnToward } from "./targeting.ts";
import { turretStats } from "./turret-stats.ts";

const SEARCH_TICKS = 3;
const MUZZLE = { forward: TURRET_MUZZLE_OFFSET, aside: 0, angle: 0 };

/** Where a target at constant velocity will be when a rocket reaches it. */
function leadTarget(turret: Turret, target: Actor): Vec {
  if (target.actorType === "turret") return target;
  const seconds =
    Math.max(0, length(target.x - turret.x, target.y - turret.y) - TURRET_MUZZLE_OFFSET) / SHOTS["turret-rocket"].speed;
  return { x: target.x + target.vx * seconds, y: target.y + target.vy * seconds };
}

/** Between searches, which are a turret's main cost, it only follows the enemies that it has found. */
function trackEnemies(world: World, turret: Turret): void {
  const { inRange, range } = turret;
  if (inRange.length > 0) dropLost(inRange, turret, range, ({ id }) => world.targets.byId.has(id));
  if ((world.tick + turret.id) % SEARCH_TICKS !== 0) return;
  const query = { friendlySide: turret.side, tick: world.tick, ignoredId: 0 };
  addEntered(inRange, turret, range, world.targets.within(turret, range, query));
}

function canShoot(world: World, turret: Turret, target: Actor): boolean {
  return !(target.actorType !== "creature" && target.shielded) && world.terrain.isClear(turret, target);
}

function fire(world: World, turret: Turret, shots: readonly { angle: number; lock: number }[]): void {
  const stats = weaponStats(turret.weapon, "turret-rocket");
  const name = turret.builderName ?? (isStructure(turret.kind) ? TURRETS[turret.kind].name : "Sentry");
  const source: ShotSource = {
    by: turret.id,
    killer: { ship: turret.owner, name, cause: "turret", parts: stats.parts },
    side: turret.side,
    delay: 0,
    creatureLag: 0,
    strength: turretStats(turret.kind, turret.level).damage,
    quota: turret.quota,
  };
  const volley = shots.map(({ angle, lock }, muzzle) => {
    const { x, y } = muzzlePose(world, turret, angle, MUZZLE, stats.radius, rewindQuery(world, source));
    return { x, y, angle, muzzle, lock };
  });
  fireVolley(world, stats, source, volley);
}

function aimAndFire(world: World, turret: Turret, cannon: Cannon, rate: number): void {
  const chosen = TARGET_SELECTORS[cannon.targeting](turret.inRange, (target) => canShoot(world, turret, target));
  const aimPoints = cannon.homing ? chosen : chosen.map((target) => leadTarget(turret, target));
  const goal = goalAngle(turret, aimPoints);
  turret.aim = turnToward(turret.aim, goal, TURRET_TURN_RATE);

  const ready = chosen.length > 0 && (cannon.fansOut || Math.abs(wrapAngle(goal - turret.aim)) < TURRET_AIM_TOLERANCE);
  if (!stepTrigger(turret, ready, rate / cannon.reload)) return;
  const shots = chosen.map((target, index) => ({
    angle: cannon.fansOut ? angleTo(turret, aimPoints[index] as Vec) : turret.aim,
    lock: cannon.homing ? target.id : 0,
  }));
  fire(world, turret, shots);
}

export function fireTurrets(world: World): void {
  for (const turret of world.turrets) {
    const { cannon } = TURRETS[turret.kind];
    if (!cannon) continue;
    turret.weapon = shipById(world, turret.owner)?.weapon ?? turret.weapon;
    trackEnemies(world, turret);
    const { rate } = weaponStats(turret.weapon, "turret-rocket");
    if (turret.inRange.length > 0) aimAndFire(world, turret, cannon, rate);
    else {
      turret.aim = turnToward(turret.aim, REST_ANGLE, TURRET_TURN_RATE);
      stepTrigger(turret, false, rate);
    }
  }
}
