import type { BotStrategy, SpendingContext } from "../../bots/bot-strategy.ts";
import { type BuildPlan, sellOrUpgradePlan } from "../../bots/build-plan.ts";
import type { Goal } from "../../bots/goals.ts";
import type { Perception } from "../../bots/perception.ts";
import { REINFORCEMENTS, SIEGE, SIEGE_BOTS } from "../../content/modes/siege.ts";
import { CAVERN, type Side } from "../../content/sides.ts";
import { isStructure, TURRETS } from "../../content/turrets.ts";
import { minBy } from "../../core/min-by.ts";
import { ticks } from "../../core/time.ts";
import { distance, pointAlong, type Vec } from "../../core/vector.ts";
import { buildContextOf } from "../../sim/turrets/build-upgrade-sell.ts";
import { turretsOf } from "../../sim/turrets/ownership.ts";
import { placementRefusal } from "../../sim/turrets/placement.ts";
import type { Creature, Ship } from "../../sim/world/actors.ts";
import type { Refusal } from "../../sim/world/refusal.ts";
import type { World } from "../../sim/world/world.ts";
import { isUnderPush } from "./escort.ts";
import { frontPosition, type LaneFront } from "./fronts.ts";
import { type Lane, lanesOf, nearestLane, seenFrom } from "./lane.ts";
import type { Structures } from "./structures.ts";
import { ofTeam, otherTeam, shipsOf } from "./teams.ts";

/** What the top panel and the minimap show a player. */
interface Overview {
  fronts: readonly LaneFront[];
  structures: Structures;
  boss: Creature | undefined;
}

type Reinforce = (world: World, ship: Ship, lane: number, kind: number) => Refusal;

/** A bot follows its lane's wave, keeps out of the range of a sentry that would shoot it, and spends as it goes. */
export class SiegeBotStrategy implements BotStrategy {
  readonly prefersAreaDamage = true;
  private readonly reinforce: Reinforce;
  private overview!: Overview;
  private readonly assignedPings = new WeakMap<Ship, { spot: Vec; until: number }>();
  /** A bot saves for what it has chosen. Otherwise it would only ever buy the cheapest thing. */
  private readonly savingFor = new WeakMap<Ship, "turret" | number>();

  constructor(reinforce: Reinforce) {
    this.reinforce = reinforce;
  }

  observe(overview: Overview): void {
    this.overview = overview;
  }

  sendNearestBot(world: World, team: Side, spot: Vec): void {
    const bots = shipsOf(world, team).filter(({ bot, alive }) => bot && alive);
    const nearest = minBy(bots, (bot) => distance(bot, spot));
    if (nearest) this.assignedPings.set(nearest, { spot, until: world.tick + ticks(SIEGE_BOTS.teamPingSeconds) });
  }

  priorityGoal(ship: Ship, _seen: Perception, world: World): Goal | null {
    const threat = world.turrets.find(
      (turret) =>
        turret.side !== ship.side &&
        isStructure(turret.kind) &&
        distance(ship, turret) < turret.range + SIEGE_BOTS.sentryMargin &&
        !isUnderPush(world, turret),
    );
    if (threat) {
      const lane = nearestLane(world.map, ship);
      const progress = seenFrom(ship.side, lane.nearest(threat).position) - (2 * threat.range) / lane.length;
      return { ...lane.pointAt(seenFrom(ship.side, progress)), within: 0 };
    }
    const pingGoal = this.pingGoalOf(world, ship);
    return pingGoal && distance(ship, pingGoal) > pingGoal.within ? pingGoal : null;
  }

  patrolGoal(ship: Ship, world: World): Goal {
    const { boss, fronts } = this.overview;
    const index = this.laneIndexOf(world, ship);
    const lane = lanesOf(world.map)[index] as Lane;
    const front = fronts[index] as LaneFront;
    const isThreatened = seenFrom(ship.side, frontPosition(front)) < SIEGE_BOTS.threatenedFront;
    if (boss?.alive && boss.side === CAVERN && ship.health >= SIEGE_BOTS.bossHealth && !isThreatened)
      return { x: boss.x, y: boss.y, within: SIEGE_BOTS.bossDistance };
    // With no wave in the other half, it meets the enemy: in the middle, or as far as their wave has come.
    const meeting = Math.min(0.5, 1 - ofTeam(front.wave, otherTeam(ship.side)));
    const progress = Math.max(ofTeam(front.wave, ship.side) - SIEGE_BOTS.behindWave / lane.length, meeting);
    const post = { ...lane.pointAt(seenFrom(ship.side, progress)), within: SIEGE_BOTS.behindWave };
    return this.pingGoalOf(world, ship) ?? post;
  }

  planSpending(context: SpendingContext): BuildPlan | null {
    const { world, ship, random } = context;
    const wanted =
      this.savingFor.get(ship) ??
      (random.next() < SIEGE_BOTS.turretChance ? "turret" : Math.floor(random.next() * REINFORCEMENTS.length));
    this.savingFor.set(ship, wanted);
    const plan = wanted === "turret" ? this.turretPlan(context) : null;
    const isBought = wanted !== "turret" && this.reinforce(world, ship, this.laneIndexOf(world, ship), wanted) === null;
    const canAffordAnything = ship.embers >= 2 * Math.max(...SIEGE_BOTS.turrets.map((kind) => TURRETS[kind].cost));
    if (isBought || canAffordAnything || (plan && plan.command.type !== "sell")) this.savingFor.delete(ship);
    return plan;
  }

  private pingGoalOf(world: World, ship: Ship): Goal | null {
    const ping = this.assignedPings.get(ship);
    return ping && world.tick < ping.until ? { ...ping.spot, within: SIEGE_BOTS.bossDistance } : null;
  }

  /** Each lane gets one ship. Those left over, and all once the enemy's core is exposed, go where it is weakest. */
  private laneIndexOf(world: World, ship: Ship): number {
    const { structures } = this.overview;
    const enemy = otherTeam(ship.side);
    const rank = shipsOf(world, ship.side)
      .filter(({ bot }) => bot)
      .indexOf(ship);
    const lanes = structures.sentries.length;
    const spread = lanes * Math.max(1, Math.floor(shipsOf(world, ship.side).length / lanes));
    if (rank < spread && !structures.isExposed(enemy)) return rank % lanes;
    const defences = structures.sentries.map((lane) =>
      ofTeam(lane, enemy).reduce((sum, { health }) => sum + health, 0),
    );
    return defences.indexOf(Math.min(...defences));
  }

  /** Builds beside the lane where the waves meet, and sells a turret that the front has left behind. */
  private turretPlan({ world, ship, random }: SpendingContext): BuildPlan | null {
    const index = this.laneIndexOf(world, ship);
    const lane = lanesOf(world.map)[index] as Lane;
    const front = lane.pointAt(frontPosition(this.overview.fronts[index] as LaneFront));
    if (distance(ship, front) > SIEGE_BOTS.buildDistance) return null;
    const own = turretsOf(world, ship);
    if (own.length >= SIEGE.turretsPerShip) return sellOrUpgradePlan(ship, own, front, SIEGE_BOTS.sellDistance);
    const kind = random.pick(SIEGE_BOTS.turrets);
    const here = lane.pointAt(lane.nearest(ship).position);
    const { min, max } = SIEGE_BOTS.siteOffset;
    const spot = pointAlong(here, here.angle + (random.pick([-1, 1]) * Math.PI) / 2, random.between(min, max));
    const isValid =
      placementRefusal(buildContextOf(world), ship, kind, spot) === null && world.terrain.isClear(spot, here);
    return isValid ? { ...spot, command: { type: "build", kind, ...spot } } : null;
  }
}
