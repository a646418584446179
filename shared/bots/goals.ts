import { BOT_TACTICS } from "../content/bots.ts";
import { minBy } from "../core/min-by.ts";
import { distance, type Vec } from "../core/vector.ts";
import type { Ship } from "../sim/world/actors.ts";
import { weaponProfile } from "./aiming.ts";
import { partGain } from "./part-value.ts";
import type { Contact, Perception } from "./perception.ts";

/** A destination. It is reached at a distance of `within`. */
export interface Goal extends Vec {
  within: number;
}

/** The contact with the lowest score. The current target is favoured, so that the bot doesn't alternate between two. */
export function chooseTarget(ship: Ship, { contacts }: Perception, current: number): Contact | undefined {
  const { currentTargetFactor, perShipHealth, passiveBase, passiveFactor } = BOT_TACTICS.targetScore;
  return minBy(contacts, (contact) => {
    const gap = distance(ship, contact);
    const bias = contact.id === current ? currentTargetFactor : 1;
    if (contact.diving && gap < BOT_TACTICS.batThreatDistance) return gap * bias;
    if (contact.actorType === "ship") return (gap + contact.health * perShipHealth) * bias;
    if (Number.isFinite(contact.distanceToCore))
      return (BOT_TACTICS.batThreatDistance + gap + contact.distanceToCore) * bias;
    return gap < weaponProfile(ship.weapon).range
      ? (passiveBase + passiveFactor * gap) * bias
      : Number.POSITIVE_INFINITY;
  });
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
  target: Contact | undefined,
  site: Goal | null,
  modeGoal: Goal | null,
): Goal | null {
  const { objective } = perception;
  const chase = objective && { x: objective.x, y: objective.y, within: BOT_TACTICS.chaseDistance };
  if (objective && objective.distanceToCore < BOT_TACTICS.coreThreatDistance)
    return target && target.distanceToCore < objective.distanceToCore + BOT_TACTICS.coreThreatMargin ? null : chase;
  if (modeGoal) return modeGoal;
  // The bot shoots at a turret or a roosting bat while it moves, but doesn't stop for one.
  const engaged =
    target !== undefined && (target.actorType === "ship" || target.diving || Number.isFinite(target.distanceToCore));
  return pickupGoal(ship, perception, engaged) ?? (engaged ? null : (site ?? chase));
}
