import { ticks } from "../../core/time.ts";
import { distanceToSegment, toward } from "../../core/vector.ts";
import { dealDamage } from "../lifecycle/damage.ts";
import { killerOf } from "../lifecycle/spawn-creature.ts";
import type { Actor, Creature } from "../world/actors.ts";
import type { Strike } from "../world/entity-states.ts";
import { CREATURE_LAG_TICKS, MAX_REWIND_TICKS } from "../world/net-timing.ts";
import type { World } from "../world/world.ts";
import { sweepRays, sweepWeaponOf } from "./strike-shape.ts";

/** A boss keeps still for this long after a strike, because the ship with the most delay sees it only then. */
export const STRIKE_LINGER_TICKS = MAX_REWIND_TICKS + CREATURE_LAG_TICKS + 1;

type Plan = Pick<Strike, "range" | "angle" | "turn"> & { warningSeconds: number; seconds: number };

export function announceStrike(world: World, boss: Creature, plan: Plan): Strike {
  const { warningSeconds, seconds, range, angle, turn } = plan;
  const beginsAt = world.tick + ticks(warningSeconds);
  boss.strike = { announcedAt: world.tick, beginsAt, endsAt: beginsAt + ticks(seconds), range, angle, turn };
  boss.attackState.struck = [];
  return boss.strike;
}

function isTouched({ terrain }: World, boss: Creature, strike: Strike, victim: Actor, tick: number): boolean {
  if (tick < strike.beginsAt || tick > strike.endsAt || !terrain.isClear(boss, victim)) return false;
  const weapon = sweepWeaponOf(boss);
  if (!weapon) return true;
  return sweepRays(terrain, boss, weapon, strike, tick).some(({ points }) =>
    points.some((point, index) => distanceToSegment(victim, points[index - 1] ?? point, point) < victim.radius),
  );
}

/**
 * Hurts each enemy that the strike touches, once. Like a bite, it is judged at the tick that its victim sees, so a
 * player gets the whole warning at any ping.
 */
export function applyStrike(world: World, boss: Creature, damage: { ships: number; others: number }): void {
  const { strike, attackState } = boss;
  if (!strike || world.tick < strike.beginsAt || world.tick > strike.endsAt + STRIKE_LINGER_TICKS) return;
  const query = { friendlySide: boss.side, tick: world.tick - 1, ignoredId: 0 };
  for (const victim of world.targets.within(boss, strike.range, query)) {
    const isShip = victim.actorType === "ship";
    const seenTick = isShip ? world.tick - victim.delay - victim.creatureLag : world.tick;
    if (attackState.struck.includes(victim.id) || !isTouched(world, boss, strike, victim, seenTick)) continue;
    attackState.struck.push(victim.id);
    const amount = isShip ? damage.ships : damage.others * boss.strength;
    dealDamage(world, victim, amount, killerOf(boss), toward(boss, victim));
  }
}
