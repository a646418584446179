import type { BotSkill } from "../content/bots.ts";
import { BUILD_REACH } from "../content/turrets.ts";
import type { Random } from "../core/random.ts";
import { ticks } from "../core/time.ts";
import { distance } from "../core/vector.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { BotHost } from "./bot-strategy.ts";
import type { BuildPlan } from "./build-plan.ts";
import type { Goal } from "./goals.ts";
import { partGain } from "./part-value.ts";
import type { Contact } from "./perception.ts";

/** The side of a bot that gives commands: it chooses parts, spends embers and calls waves. */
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

  attend(target: Contact | undefined): void {
    const { match, ship, skill, random } = this;
    const { world } = match;
    if (this.plan && ship.alive && distance(ship, this.plan) < BUILD_REACH) {
      match.command(ship.id, this.plan.command);
      this.plan = null;
    }
    if (world.tick < this.nextAt) return;
    this.nextAt = world.tick + ticks(skill.decisionSeconds * random.between(0.7, 1.3));

    const care = random.next() < skill.judgement;
    if (ship.offer.length > 0) this.choosePart(care);
    else if (ship.alive && !this.plan) {
      this.plan = match.botStrategy?.planSpending({ world, ship, random, careful: care, target }) ?? null;
    }
  }

  private choosePart(care: boolean): void {
    const { match, ship, random } = this;
    const crowds = match.botStrategy?.prefersAreaDamage ?? false;
    // A little whim keeps bots from all flying the same weapon.
    const gains = ship.offer.map((part) => partGain(ship.weapon, part, crowds) + random.between(0, care ? 0.6 : 3));
    const best = Math.max(...gains);
    const reroll = care && best < 0.5 && ship.rerolls > 0;
    match.command(ship.id, reroll ? { type: "reroll" } : { type: "choose", index: gains.indexOf(best) });
  }
}
