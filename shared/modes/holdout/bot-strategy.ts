import type { BotStrategy, SpendingContext } from "../../bots/bot-strategy.ts";
import { type BuildPlan, upgradePlan } from "../../bots/build-plan.ts";
import type { Goal } from "../../bots/goals.ts";
import type { Perception } from "../../bots/perception.ts";
import { LIMITS } from "../../content/limits.ts";
import { HOLDOUT_BOTS, REVIVAL } from "../../content/modes/holdout.ts";
import { TURRETS, type TurretKind } from "../../content/turrets.ts";
import { minBy } from "../../core/min-by.ts";
import { distance } from "../../core/vector.ts";
import { buildContextOf } from "../../sim/turrets/build-upgrade-sell.ts";
import { turretsOf } from "../../sim/turrets/ownership.ts";
import { placementRefusal } from "../../sim/turrets/placement.ts";
import { turretStats } from "../../sim/turrets/turret-stats.ts";
import type { Ship } from "../../sim/world/actors.ts";
import type { World } from "../../sim/world/world.ts";
import { sitesOf, type TurretSite } from "./turret-sites.ts";

/** Scores a site higher when it covers more of the least defended paths, and when it is nearer the core. */
function siteScorer(world: World): (site: TurretSite) => number {
  const sites = sitesOf(world.map);
  const defence = world.map.paths.map(() => 0);
  for (const turret of world.turrets) {
    minBy(sites, (site) => distance(site, turret))?.coverage.forEach((span, path) => {
      defence[path] = (defence[path] as number) + span * turretStats(turret.kind, turret.level).damage;
    });
  }
  const mean = defence.reduce((sum, each) => sum + each, 0) / defence.length;
  const { defenceOffset, coreDistanceOffset } = HOLDOUT_BOTS.siteScore;
  const needs = defence.map((each) => (mean + defenceOffset) / (each + defenceOffset));
  return (site) =>
    site.coverage.reduce((sum, span, path) => sum + span * (needs[path] as number), 0) /
    (coreDistanceOffset + distance(site, world.map.core ?? site));
}

function defencePlan({ world, ship, random, careful }: SpendingContext): BuildPlan | null {
  const own = turretsOf(world, ship);
  const levels = own.reduce((sum, { level }) => sum + level, 0);
  const { minTurretShares, turretsBeforeUpgrades, targetLevels, minScoreFactor } = HOLDOUT_BOTS;
  const full =
    own.length >= LIMITS.turrets / Math.max(minTurretShares, world.ships.length) ||
    world.turrets.length >= LIMITS.turrets;
  const needsUpgrades = levels < targetLevels.perTurret * (own.length - targetLevels.exempt);
  if (full || (own.length >= turretsBeforeUpgrades && needsUpgrades)) return upgradePlan(ship, own);
  const kind = HOLDOUT_BOTS.buildOrder[own.length % HOLDOUT_BOTS.buildOrder.length] as TurretKind;
  if (ship.embers < TURRETS[kind].cost) return null;
  const score = siteScorer(world);
  const ignoringShips = { ...buildContextOf(world), ships: [] };
  const site = sitesOf(world.map)
    .map((each) => ({
      ...each,
      score: score(each) * random.between(minScoreFactor[careful ? "careful" : "careless"], 1),
    }))
    .sort((a, b) => b.score - a.score)
    .find(({ x, y }) => placementRefusal(ignoringShips, { ...ship, x, y }, kind, { x, y }) === null);
  return site
    ? { x: site.x, y: site.y, command: { type: "build", kind, x: site.x, y: site.y } }
    : upgradePlan(ship, own);
}

/** While creatures are heading for the core, a bot goes to revive the nearest dead teammate. */
function reviveGoal(ship: Ship, { objective, wrecks }: Perception): Goal | null {
  const wreck = Number.isFinite(objective?.distanceToCore) ? minBy(wrecks, (each) => distance(ship, each)) : undefined;
  return wreck ? { ...wreck, within: REVIVAL.reach / 2 } : null;
}

export function holdoutBotStrategy(callWave: (ship: Ship) => void): BotStrategy {
  return {
    prefersAreaDamage: true,
    priorityGoal: reviveGoal,
    planSpending(context) {
      const plan = defencePlan(context);
      if (!plan && context.world.ships.every(({ bot }) => bot)) callWave(context.ship);
      return plan;
    },
  };
}
