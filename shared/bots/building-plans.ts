import { LIMITS } from "../content/limits.ts";
import {
  BUILD_REACH,
  TURRET_ALLOWANCE,
  TURRETS,
  type TurretKind,
  turretStats,
  upgradeCost,
} from "../content/turrets.ts";
import type { Command } from "../protocol/commands.ts";
import { siteOf } from "../turrets/building.ts";
import { placementRefusal } from "../turrets/placement.ts";
import type { Turret } from "../turrets/turret.ts";
import type { Random } from "../world/random.ts";
import type { Ship } from "../world/ships.ts";
import { ahead, angleTo, distance, type Vec } from "../world/vector.ts";
import type { World } from "../world/world.ts";
import type { Contact } from "./glance.ts";
import { least } from "./least.ts";
import { sitesOf, type TurretSite } from "./turret-sites.ts";

/** A command, and the spot within reach of which it must be given. */
export interface Plan extends Vec {
  command: Command;
}

/** The order in which a bot builds up a defence. */
const DEFENCE: readonly TurretKind[] = ["basic", "basic", "homing", "multi", "slowing", "weakest", "multi", "basic"];
/** With fewer turrets than this, it builds instead of upgrading. */
const FOOTING = 4;
/** In a Brawl, a turret this far behind is sold. */
const LEFT_BEHIND = 1200;

function upgradePlan(ship: Ship, turrets: readonly Turret[]): Plan | null {
  const turret = least(turrets, (each) => {
    const cost = upgradeCost(each.kind, each.level) ?? Number.POSITIVE_INFINITY;
    return cost <= ship.embers && TURRETS[each.kind].cannon ? cost : Number.POSITIVE_INFINITY;
  });
  return turret ? { x: turret.x, y: turret.y, command: { type: "upgrade", turret: turret.id } } : null;
}

/** Long stretches of the paths that are least defended so far, and of those the nearer to the core. */
function siteWorth(world: World): (site: TurretSite) => number {
  const sites = sitesOf(world.map);
  const defence = world.map.paths.map(() => 0);
  for (const turret of world.turrets) {
    least(sites, (site) => distance(site, turret))?.covers.forEach((span, path) => {
      defence[path] = (defence[path] as number) + span * turretStats(turret.kind, turret.level).damage;
    });
  }
  const mean = defence.reduce((sum, each) => sum + each, 0) / defence.length;
  const needs = defence.map((each) => (mean + 500) / (each + 500));
  return (site) =>
    site.covers.reduce((sum, span, path) => sum + span * (needs[path] as number), 0) /
    (2000 + distance(site, world.map.core ?? site));
}

/** What to spend on next in Holdout, or null to save up. A bot without `care` takes any fair site. */
export function defencePlan(world: World, ship: Ship, random: Random, care: boolean): Plan | null {
  const own = world.turrets.filter(({ owner }) => owner === ship.id);
  const levels = own.reduce((sum, { level }) => sum + level, 0);
  // Bots leave a person's share of the room's turrets free.
  const full = own.length >= LIMITS.turrets / Math.max(4, world.ships.length) || world.turrets.length >= LIMITS.turrets;
  if (full || (own.length >= FOOTING && levels < 2 * (own.length - 2))) return upgradePlan(ship, own);
  const kind = DEFENCE[own.length % DEFENCE.length] as TurretKind;
  if (ship.embers < TURRETS[kind].cost) return null;
  const worth = siteWorth(world);
  const standing = { ...siteOf(world), ships: [] };
  const site = sitesOf(world.map)
    .map((each) => ({ ...each, worth: worth(each) * random.between(care ? 0.9 : 0.4, 1) }))
    .sort((a, b) => b.worth - a.worth)
    .find(({ x, y }) => placementRefusal(standing, { ...ship, x, y }, kind, { x, y }) === null);
  return site
    ? { x: site.x, y: site.y, command: { type: "build", kind, x: site.x, y: site.y } }
    : upgradePlan(ship, own);
}

/** In a Brawl a turret goes down where the fight is, to one side and with a view of the rival. */
export function skirmishPlan(world: World, ship: Ship, random: Random, target: Contact | undefined): Plan | null {
  if (target?.what !== "ship") return null;
  const own = world.turrets.filter(({ owner }) => owner === ship.id);
  if (own.length >= TURRET_ALLOWANCE.brawl) {
    const stale = own.find((turret) => distance(ship, turret) > LEFT_BEHIND);
    if (stale) return { x: ship.x, y: ship.y, command: { type: "sell", turret: stale.id } };
    return upgradePlan(
      ship,
      own.filter((turret) => distance(ship, turret) < BUILD_REACH),
    );
  }
  const kind = random.pick<TurretKind>(["basic", "homing", "homing", "weakest", "slowing"]);
  const spot = ahead(ship, angleTo(ship, target) + random.pick([-0.7, 0.7]), random.between(110, 220));
  const sound = placementRefusal(siteOf(world), ship, kind, spot) === null && world.terrain.isClear(spot, target);
  return sound ? { ...spot, command: { type: "build", kind, ...spot } } : null;
}
