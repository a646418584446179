import type { BotStrategy, SpendingContext } from "../../bots/bot-strategy.ts";
import { type BuildPlan, upgradePlan } from "../../bots/build-plan.ts";
import { BRAWL, BRAWL_BOTS } from "../../content/modes/brawl.ts";
import { BUILD_REACH } from "../../content/turrets.ts";
import { angleTo, distance, pointAlong } from "../../core/vector.ts";
import { buildContextOf } from "../../sim/turrets/build-upgrade-sell.ts";
import { placementRefusal } from "../../sim/turrets/placement.ts";

/** Builds near the ship that the bot is fighting, to one side and with a line of sight to it. */
function planSpending({ world, ship, random, target }: SpendingContext): BuildPlan | null {
  if (random.next() >= BRAWL_BOTS.buildChance) return null;
  if (target?.actorType !== "ship") return null;
  const own = world.turrets.filter(({ owner }) => owner === ship.id);
  if (own.length >= BRAWL.turretsPerShip) {
    const distant = own.find((turret) => distance(ship, turret) > BRAWL_BOTS.sellDistance);
    if (distant) return { x: ship.x, y: ship.y, command: { type: "sell", turret: distant.id } };
    return upgradePlan(
      ship,
      own.filter((turret) => distance(ship, turret) < BUILD_REACH),
    );
  }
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
