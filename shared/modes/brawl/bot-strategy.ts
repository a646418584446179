import type { BotStrategy, SpendingContext } from "../../bots/bot-strategy.ts";
import { type BuildPlan, sellOrUpgradePlan } from "../../bots/build-plan.ts";
import { BRAWL, BRAWL_BOTS } from "../../content/modes/brawl.ts";
import { angleTo, pointAlong } from "../../core/vector.ts";
import { buildContextOf } from "../../sim/turrets/build-upgrade-sell.ts";
import { turretsOf } from "../../sim/turrets/ownership.ts";
import { placementRefusal } from "../../sim/turrets/placement.ts";

/** Builds near the ship that the bot is fighting, to one side and with a line of sight to it. */
function planSpending({ world, ship, random, target }: SpendingContext): BuildPlan | null {
  if (random.next() >= BRAWL_BOTS.buildChance) return null;
  if (target?.actorType !== "ship") return null;
  const own = turretsOf(world, ship);
  if (own.length >= BRAWL.turretsPerShip) return sellOrUpgradePlan(ship, own, ship, BRAWL_BOTS.sellDistance);
  const kind = random.pick(BRAWL_BOTS.turrets);
  const { angle, minDistance, maxDistance } = BRAWL_BOTS.site;
  const spot = pointAlong(
    ship,
    angleTo(ship, target) + random.pick([-angle, angle]),
    random.between(minDistance, maxDistance),
  );
  const valid =
    placementRefusal(buildContextOf(world), ship, kind, spot) === null && world.terrain.isClear(spot, target);
  return valid ? { ...spot, command: { type: "build", kind, ...spot } } : null;
}

export const BRAWL_BOT_STRATEGY: BotStrategy = { prefersAreaDamage: false, planSpending };
