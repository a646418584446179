import { angleTo, type Circle, length, type Vec, wrapAngle } from "../../core/vector.ts";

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

/** Removes the enemies that died or left the range, and appends those that entered it. The same list if none did. */
export function updateInRange<T extends Circle>(
  listed: readonly T[],
  enemies: readonly T[],
  turret: Vec,
  range: number,
): readonly T[] {
  const isInRange = (enemy: T): boolean => length(enemy.x - turret.x, enemy.y - turret.y) < range + enemy.radius;
  if (enemies.length === listed.length && enemies.every((enemy) => listed.includes(enemy) && isInRange(enemy)))
    return listed;
  const list = listed.filter((enemy) => enemies.includes(enemy) && isInRange(enemy));
  for (const enemy of enemies) if (!list.includes(enemy) && isInRange(enemy)) list.push(enemy);
  return list;
}

/** The angle to the mean of the aim points, or the rest angle if there are none. */
export function goalAngle(turret: Vec, aimPoints: readonly Vec[]): number {
  if (aimPoints.length === 0) return REST_ANGLE;
  const sum = { x: 0, y: 0 };
  for (const { x, y } of aimPoints) {
    sum.x += x;
    sum.y += y;
  }
  return angleTo(turret, { x: sum.x / aimPoints.length, y: sum.y / aimPoints.length });
}

/** Turns by a fraction of the shortest angle to the goal. */
export function turnToward(aim: number, goal: number, fraction: number): number {
  return wrapAngle(aim + wrapAngle(goal - aim) * fraction);
}
