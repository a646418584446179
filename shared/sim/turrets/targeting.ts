import { type Circle, length, type Vec, wrapAngle } from "../../core/vector.ts";

/** Straight down. */
export const REST_ANGLE = Math.PI / 2;

/**
 * Picks whom to fire at from the enemies in range, which are listed in the order that they came into it. `canShoot`
 * tests a line of sight, so it is asked about as few as possible.
 */
type TargetSelector = <T extends { health: number; isCreature?: boolean }>(
  enemies: readonly T[],
  canShoot: (enemy: T) => boolean,
) => readonly T[];

export const TARGET_SELECTORS = {
  first(enemies, canShoot) {
    const first = enemies.find(canShoot);
    return first ? [first] : [];
  },
  all: (enemies, canShoot) => enemies.filter(canShoot),
  weakest(enemies, canShoot) {
    let weakest: (typeof enemies)[number] | undefined;
    // The earliest wins a tie.
    for (const enemy of enemies) if ((!weakest || enemy.health < weakest.health) && canShoot(enemy)) weakest = enemy;
    return weakest ? [weakest] : [];
  },
  "creatures-first"(enemies, canShoot) {
    const first = enemies.find((enemy) => enemy.isCreature && canShoot(enemy)) ?? enemies.find(canShoot);
    return first ? [first] : [];
  },
} satisfies Record<string, TargetSelector>;

function isInRange(enemy: Circle, turret: Vec, range: number): boolean {
  return length(enemy.x - turret.x, enemy.y - turret.y) < range + enemy.radius;
}

/** Removes from a turret's list the enemies that have left its range, or that can no longer be hit. */
export function dropLost<T extends Circle>(
  listed: T[],
  turret: Vec,
  range: number,
  exists: (enemy: T) => boolean,
): void {
  let kept = 0;
  for (const enemy of listed) if (exists(enemy) && isInRange(enemy, turret, range)) listed[kept++] = enemy;
  while (listed.length > kept) listed.pop();
}

/** Appends to a turret's list the enemies that have entered its range. */
export function addEntered<T extends Circle>(listed: T[], turret: Vec, range: number, enemies: readonly T[]): void {
  for (const enemy of enemies) if (!listed.includes(enemy) && isInRange(enemy, turret, range)) listed.push(enemy);
}

/** The angle to the mean of the aim points, or the rest angle if there are none. */
export function goalAngle(turret: Vec, aimPoints: readonly Vec[]): number {
  if (aimPoints.length === 0) return REST_ANGLE;
  let x = 0;
  let y = 0;
  for (let index = 0; index < aimPoints.length; index++) {
    x += (aimPoints[index] as Vec).x;
    y += (aimPoints[index] as Vec).y;
  }
  return Math.atan2(y / aimPoints.length - turret.y, x / aimPoints.length - turret.x);
}

/** Turns by a fraction of the shortest angle to the goal. */
export function turnToward(aim: number, goal: number, fraction: number): number {
  return wrapAngle(aim + wrapAngle(goal - aim) * fraction);
}
