import { BOT_TACTICS } from "../content/bots.ts";
import { minBy } from "../core/min-by.ts";
import { distance, type Vec } from "../core/vector.ts";
import type { Ship } from "../sim/world/actors.ts";
import { weaponProfile } from "./aiming.ts";
import { partGain } from "./part-value.ts";
import type { Contact, Perception } from "./perception.ts";

/** Somewhere to be, and how near is near enough. */
export interface Goal extends Vec {
  within: number;
}

/** Lower is more pressing. The present target is favoured, so that it doesn't dither between two. */
export function chooseTarget(ship: Ship, { contacts }: Perception, current: number): Contact | undefined {
  return minBy(contacts, (contact) => {
    const gap = distance(ship, contact);
    const loyalty = contact.id === current ? 0.75 : 1;
    if (contact.diving && gap < BOT_TACTICS.batAlarm) return gap * loyalty;
    if (contact.actorType === "ship") return (gap + contact.health * 2) * loyalty;
    if (Number.isFinite(contact.distanceToCore)) return (BOT_TACTICS.batAlarm + gap + contact.distanceToCore) * loyalty;
    return gap < weaponProfile(ship.weapon).reach ? (500 + 2 * gap) * loyalty : Number.POSITIVE_INFINITY;
  });
}

function pickupGoal(ship: Ship, { pickups }: Perception, busy: boolean): Goal | null {
  const loot = minBy(pickups, (pickup) => {
    const share = distance(ship, pickup) / BOT_TACTICS.detour[pickup.part ? "part" : "embers"][busy ? 0 : 1];
    const wanted = share < 1 && (pickup.part === null || partGain(ship.weapon, pickup.part, false) > 0);
    return wanted ? share : Number.POSITIVE_INFINITY;
  });
  return loot ? { x: loot.x, y: loot.y, within: 0 } : null;
}

/** Where to go, or null to stay and fight the target. `site` is where it wants to build. */
export function chooseGoal(
  ship: Ship,
  seen: Perception,
  target: Contact | undefined,
  site: Goal | null,
  modeGoal: Goal | null,
): Goal | null {
  const { objective } = seen;
  const chase = objective && { x: objective.x, y: objective.y, within: 120 };
  if (objective && objective.distanceToCore < BOT_TACTICS.coreAlarm)
    return target && target.distanceToCore < objective.distanceToCore + 300 ? null : chase;
  if (modeGoal) return modeGoal;
  // It shoots at a sentry or a roosting bat in passing, but doesn't stop for one.
  const engaged =
    target !== undefined && (target.actorType === "ship" || target.diving || Number.isFinite(target.distanceToCore));
  return pickupGoal(ship, seen, engaged) ?? (engaged ? null : (site ?? chase));
}
