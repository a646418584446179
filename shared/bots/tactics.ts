import { REVIVAL } from "../modes/holdout/revival.ts";
import type { Ship } from "../world/ships.ts";
import { distance, type Vec } from "../world/vector.ts";
import type { Contact, Glance } from "./glance.ts";
import { feelOf } from "./gunnery.ts";
import { least } from "./least.ts";
import { gainFrom } from "./taste.ts";

/** Somewhere to be, and how near is near enough. */
export interface Errand extends Vec {
  within: number;
}

/** A diving bat this close comes before anything else. */
const BAT_ALARM = 300;
/** A creature with less than this to go is worth dropping everything for. */
const CORE_ALARM = 800;
/** How far out of its way it goes for things, in a fight and out of one. */
const DETOUR = { part: [260, 900], embers: [170, 600] } as const;

/** Lower is more pressing. The present target is favoured, so that it doesn't dither between two. */
export function chooseTarget(ship: Ship, { contacts }: Glance, current: number): Contact | undefined {
  return least(contacts, (contact) => {
    const gap = distance(ship, contact);
    const loyalty = contact.id === current ? 0.75 : 1;
    if (contact.diving && gap < BAT_ALARM) return gap * loyalty;
    if (contact.what === "ship") return (gap + contact.health * 2) * loyalty;
    if (Number.isFinite(contact.toGo)) return (BAT_ALARM + gap + contact.toGo) * loyalty;
    return gap < feelOf(ship.weapon).reach ? (500 + 2 * gap) * loyalty : Number.POSITIVE_INFINITY;
  });
}

function lootErrand(ship: Ship, { pickups }: Glance, busy: boolean): Errand | null {
  const loot = least(pickups, (pickup) => {
    const share = distance(ship, pickup) / DETOUR[pickup.part ? "part" : "embers"][busy ? 0 : 1];
    const wanted = share < 1 && (pickup.part === null || gainFrom(ship.weapon, pickup.part, false) > 0);
    return wanted ? share : Number.POSITIVE_INFINITY;
  });
  return loot ? { x: loot.x, y: loot.y, within: 0 } : null;
}

/** Where to go, or null to stay and fight the target. `site` is where it wants to build. */
export function chooseErrand(
  ship: Ship,
  seen: Glance,
  target: Contact | undefined,
  site: Errand | null,
): Errand | null {
  const { quarry } = seen;
  const chase = quarry && { x: quarry.x, y: quarry.y, within: 120 };
  if (quarry && quarry.toGo < CORE_ALARM) return target && target.toGo < quarry.toGo + 300 ? null : chase;
  const wreck = Number.isFinite(quarry?.toGo) ? least(seen.wrecks, (each) => distance(ship, each)) : undefined;
  if (wreck) return { ...wreck, within: REVIVAL.reach / 2 };
  // It shoots at a sentry or a roosting bat in passing, but doesn't stop for one.
  const engaged = target !== undefined && (target.what === "ship" || target.diving || Number.isFinite(target.toGo));
  return lootErrand(ship, seen, engaged) ?? (engaged ? null : (site ?? chase));
}
