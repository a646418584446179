import { BOT_TACTICS } from "../content/bots.ts";
import { minBy } from "../core/min-by.ts";
import { distance, type Vec } from "../core/vector.ts";
import type { Ship } from "../sim/world/actors.ts";
import { partGain } from "./part-value.ts";
import type { Perception, VisibleEnemy } from "./perception.ts";

/** A destination. It is reached at a distance of `within`. */
export interface Goal extends Vec {
  within: number;
}

function pickupGoal(ship: Ship, { pickups }: Perception, fighting: boolean): Goal | null {
  const best = minBy(pickups, (pickup) => {
    const share = distance(ship, pickup) / BOT_TACTICS.detour[pickup.part ? "part" : "embers"][fighting ? 0 : 1];
    const wanted = share < 1 && (pickup.part === null || partGain(ship.weapon, pickup.part, false) > 0);
    return wanted ? share : Number.POSITIVE_INFINITY;
  });
  return best ? { x: best.x, y: best.y, within: 0 } : null;
}

/** Where to go, or null to stay and fight the target. `site` is where it wants to build. */
export function chooseGoal(
  ship: Ship,
  perception: Perception,
  target: VisibleEnemy | undefined,
  site: Goal | null,
  modeGoal: Goal | null,
  patrol?: Goal,
): Goal | null {
  const { objective } = perception;
  const chase = objective && { x: objective.x, y: objective.y, within: BOT_TACTICS.chaseDistance };
  if (objective && objective.distanceToCore < BOT_TACTICS.coreThreatDistance)
    return target && target.distanceToCore < objective.distanceToCore + BOT_TACTICS.coreThreatMargin ? null : chase;
  if (modeGoal) return modeGoal;
  // The bot shoots at a turret or a roosting bat while it moves, but doesn't stop for one.
  const engaged =
    target !== undefined && (target.actorType === "ship" || target.diving || Number.isFinite(target.distanceToCore));
  return pickupGoal(ship, perception, engaged) ?? (engaged ? null : (site ?? patrol ?? chase));
}
