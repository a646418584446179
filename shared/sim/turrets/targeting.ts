import { angleTo, type Circle, length, type Vec, wrapAngle } from "../../core/vector.ts";

/** Straight down. */
export const REST_ANGLE = Math.PI / 2;

/** Picks whom to fire at from the enemies in sight, which are listed in the order that they came into range. */
type TargetSelector = <T extends { health: number; isCreature?: boolean }>(enemies: readonly T[]) => readonly T[];

export const TARGET_SELECTORS = {
  first: (enemies) => enemies.slice(0, 1),
  all: (enemies) => enemies,
  // The sort is stable, so the earliest wins a tie.
  weakest: (enemies) => enemies.toSorted((a, b) => a.health - b.health).slice(0, 1),
  "creatures-first": (enemies) => {
    const creature = enemies.find(({ isCreature }) => isCreature);
    return creature ? [creature] : enemies.slice(0, 1);
  },
} satisfies Record<string, TargetSelector>;

/** Removes the enemies that died or left the range, and appends those that entered it. */
export function updateInRange<T extends Circle>(
  listed: readonly T[],
  enemies: readonly T[],
  turret: Vec,
  range: number,
): T[] {
  const inRange = enemies.filter((enemy) => length(enemy.x - turret.x, enemy.y - turret.y) < range + enemy.radius);
  const list = listed.filter((enemy) => inRange.includes(enemy));
  for (const enemy of inRange) if (!list.includes(enemy)) list.push(enemy);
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
