import { BUILD_REACH } from "../content/turrets.ts";
import type { Match } from "../modes/match.ts";
import type { Random } from "../world/random.ts";
import type { Ship } from "../world/ships.ts";
import { ticks } from "../world/time.ts";
import { distance } from "../world/vector.ts";
import { defencePlan, type Plan, skirmishPlan } from "./building-plans.ts";
import type { Contact } from "./glance.ts";
import type { Skill } from "./skills.ts";
import type { Errand } from "./tactics.ts";
import { gainFrom } from "./taste.ts";

/** In a Brawl it builds this many times less often than it ponders, or the cavern would be all turrets. */
const SKIRMISH_PATIENCE = 4;

/** The side of a bot that gives commands: it chooses parts, spends embers and calls waves. */
export class Quartermaster {
  private readonly match: Match;
  private readonly ship: Ship;
  private readonly skill: Skill;
  private readonly random: Random;
  private plan: Plan | null = null;
  private nextAt = 0;

  constructor(match: Match, ship: Ship, skill: Skill, random: Random) {
    this.match = match;
    this.ship = ship;
    this.skill = skill;
    this.random = random;
  }

  /** Where it wants the ship to be, to carry out its plan. */
  get errand(): Errand | null {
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
    this.nextAt = world.tick + ticks(skill.ponderSeconds * random.between(0.7, 1.3));
    const { status } = world.mode;
    const care = random.next() < skill.judgement;
    if (ship.offer.length > 0) this.choosePart(care);
    else if (!ship.alive || this.plan) return;
    else if (status.mode === "holdout") {
      this.plan = defencePlan(world, ship, random, care);
      const ready = !this.plan && status.phase === "build" && world.ships.every(({ bot }) => bot);
      if (ready) match.command(ship.id, { type: "call-wave" });
    } else if (random.next() < 1 / SKIRMISH_PATIENCE) this.plan = skirmishPlan(world, ship, random, target);
  }

  private choosePart(care: boolean): void {
    const { match, ship, random } = this;
    const crowds = match.world.mode.status.mode === "holdout";
    // A little whim keeps bots from all flying the same weapon.
    const gains = ship.offer.map((part) => gainFrom(ship.weapon, part, crowds) + random.between(0, care ? 0.6 : 3));
    const best = Math.max(...gains);
    const reroll = care && best < 0.5 && ship.rerolls > 0;
    match.command(ship.id, reroll ? { type: "reroll" } : { type: "choose", index: gains.indexOf(best) });
  }
}
