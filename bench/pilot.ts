import type { View } from "../client/match/view.ts";
import { angleTo, distance } from "../shared/core/vector.ts";
import { directionToGoal } from "../shared/maps/flow-field.ts";
import type { Command } from "../shared/match/match.ts";
import { type Intent, idle } from "../shared/sim/world/input.ts";

const CIRCLING_DISTANCE = 350;

/** A cheap stand-in for a player: it closes on the nearest rival, circles it, never lets go of the trigger, and takes parts. */
export function brawl({ ships, events, map }: View, ship: number, command: (order: Command) => unknown): Intent {
  const me = ships.find(({ id }) => id === ship);
  if (!me) return idle();
  if (events.some((event) => event.type === "died" && event.target === ship)) command({ type: "choose", index: 0 });
  const rivals = ships.filter(({ id, alive }) => alive && id !== me.id);
  const rival = rivals.reduce(
    (nearest, other) => (distance(me, other) < distance(me, nearest) ? other : nearest),
    rivals[0] ?? me,
  );
  const aim = angleTo(me, rival);
  const way =
    distance(me, rival) > CIRCLING_DISTANCE
      ? directionToGoal(map, me, rival, 0)
      : { x: -Math.sin(aim), y: Math.cos(aim) };
  return { moveX: way.x, moveY: way.y, aim, fire: true, boost: true };
}
