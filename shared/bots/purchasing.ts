import { BOT_PURCHASING, type BotSkill } from "../content/bots.ts";
import { BUILD_REACH } from "../content/turrets.ts";
import type { Random } from "../core/random.ts";
import { ticks } from "../core/time.ts";
import { distance } from "../core/vector.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { BotHost } from "./bot-strategy.ts";
import type { BuildPlan } from "./build-plan.ts";
import type { Goal } from "./goals.ts";
import { partGain } from "./part-value.ts";
import type { VisibleEnemy } from "./perception.ts";

/** Gives a bot's commands: chooses parts, and spends embers as the mode's strategy plans. */
export class Purchasing {
  private readonly match: BotHost;
  private readonly ship: Ship;
  private readonly skill: BotSkill;
  private readonly random: Random;
  private plan: BuildPlan | null = null;
  private nextAt = 0;

  constructor(match: BotHost, ship: Ship, skill: BotSkill, random: Random) {
    this.match = match;
    this.ship = ship;
    this.skill = skill;
    this.random = random;
  }

  /** Where it wants the ship to be, to carry out its plan. */
  get goal(): Goal | null {
    return this.plan && { x: this.plan.x, y: this.plan.y, within: BUILD_REACH * 0.8 };
  }

  update(target: VisibleEnemy | undefined): void {
    const { match, ship, skill, random } = this;
    const { world } = match;
    if (this.plan && ship.alive && distance(ship, this.plan) < BUILD_REACH) {
      match.command(ship.id, this.plan.command);
      this.plan = null;
    }
    if (world.tick < this.nextAt) return;
    const { min, max } = BOT_PURCHASING.decisionTime;
    this.nextAt = world.tick + ticks(skill.decisionSeconds * random.between(min, max));

    const careful = random.next() < skill.judgement;
    if (ship.offer.length > 0) this.choosePart(careful);
    else if (ship.alive && !this.plan) {
      this.plan = match.botStrategy?.planSpending({ world, ship, random, careful, target }) ?? null;
    }
  }

  private choosePart(careful: boolean): void {
    const { match, ship, random } = this;
    const prefersAreaDamage = match.botStrategy?.prefersAreaDamage ?? false;
    const noise = BOT_PURCHASING.valueNoise[careful ? "careful" : "careless"];
    const gains = ship.offer.map((part) => partGain(ship.weapon, part, prefersAreaDamage) + random.between(0, noise));
    const best = Math.max(...gains);
    const reroll = careful && best < BOT_PURCHASING.rerollBelow && ship.rerolls > 0;
    match.command(ship.id, reroll ? { type: "reroll" } : { type: "choose", index: gains.indexOf(best) });
  }
}
