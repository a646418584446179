import type { View } from "../../client/match/view.ts";
import { angleTo, distance } from "../../shared/core/vector.ts";
import { directionToGoal } from "../../shared/maps/navigation.ts";
import type { Command } from "../../shared/match/match.ts";
import { type Intent, idle } from "../../shared/sim/world/input.ts";

const CIRCLING_DISTANCE = 350;

/** A low-cost simulated player: it approaches the nearest enemy, circles it, always fires and takes parts. */
export function simulatedIntent(
  { ships, events, map }: View,
  ship: number,
  command: (request: Command) => unknown,
): Intent {
  const me = ships.find(({ id }) => id === ship);
  if (!me) return idle();
  if (events.some((event) => event.type === "died" && event.target === ship)) command({ type: "choose", index: 0 });
  const enemies = ships.filter(({ id, alive }) => alive && id !== me.id);
  const enemy = enemies.reduce(
    (nearest, other) => (distance(me, other) < distance(me, nearest) ? other : nearest),
    enemies[0] ?? me,
  );
  const aim = angleTo(me, enemy);
  const direction =
    distance(me, enemy) > CIRCLING_DISTANCE
      ? directionToGoal(map, me, enemy, 0)
      : { x: -Math.sin(aim), y: Math.cos(aim) };
  return { moveX: direction.x, moveY: direction.y, aim, fire: true, boost: true };
}
