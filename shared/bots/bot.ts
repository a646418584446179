import type { Match } from "../modes/match.ts";
import { type Intent, idle } from "../world/intent.ts";
import { Random } from "../world/random.ts";
import type { Ship } from "../world/ships.ts";
import { DT, ticks } from "../world/time.ts";
import { angleTo, distance, lerpAngle, wrapAngle } from "../world/vector.ts";
import type { World } from "../world/world.ts";
import { Footwork, type Move } from "./footwork.ts";
import { type Contact, type Glance, glanceAround } from "./glance.ts";
import { aimPoint, feelOf } from "./gunnery.ts";
import { Quartermaster } from "./quartermaster.ts";
import type { Skill } from "./skills.ts";
import { chooseErrand, chooseTarget } from "./tactics.ts";

/** It looks and decides ten times a second, each bot on a tick of its own. Between those it only turns its aim. */
const THINKS_EVERY = 6;
/** How long it keeps to a decision to fire or to hold fire. */
const BURST_TICKS = ticks(0.6);
const ON_TARGET = 0.45;
const STILL: Move = { x: 0, y: 0, boost: false };

/** A pilot with a player's controls and a player's view, which it acts on a moment late. */
export class Bot {
  readonly ship: Ship;
  private readonly world: World;
  private readonly skill: Skill;
  private readonly random: Random;
  private readonly footwork: Footwork;
  private readonly quartermaster: Quartermaster;
  /** Seen, but not yet taken in. Oldest first. */
  private glances: Glance[] = [];
  private target: Contact | undefined;
  private seenAt = 0;
  private move = STILL;
  private tremor = 0;
  private burst = { on: true, until: 0 };

  constructor(match: Match, ship: Ship, skill: Skill) {
    this.ship = ship;
    this.world = match.world;
    this.skill = skill;
    this.random = new Random(match.world.random.next() * 2 ** 32);
    this.footwork = new Footwork(match.world, ship, skill, this.random);
    this.quartermaster = new Quartermaster(match, ship, skill, this.random);
  }

  fly(): Intent {
    const { ship, world, skill } = this;
    if (world.mode.status.over) return idle(ship.aim);
    if ((world.tick + ship.id) % THINKS_EVERY === 0) this.think();
    const { move, target } = this;
    const feel = feelOf(ship.weapon);
    let goal = move === STILL ? ship.aim : Math.atan2(move.y, move.x);
    let fire = false;
    if (target) {
      const mark = aimPoint(ship, feel, target, (world.tick - this.seenAt) * DT, skill.lead);
      goal = angleTo(ship, mark) + this.tremor;
      const inRange = distance(ship, target) < feel.reach + target.radius;
      fire = inRange && Math.abs(wrapAngle(goal - ship.aim)) < ON_TARGET && (this.burst.on || target.what !== "ship");
    }
    const aim = wrapAngle(lerpAngle(ship.aim, goal, skill.turn));
    return { moveX: move.x, moveY: move.y, aim, fire, boost: move.boost };
  }

  private think(): void {
    const { ship, world, skill, random, quartermaster } = this;
    quartermaster.attend(this.target);
    if (!ship.alive) {
      this.glances = [];
      this.target = undefined;
      this.move = STILL;
      return;
    }
    const newest = glanceAround(world, ship);
    this.glances.push(newest);
    const seen = this.glances[0] ?? newest;
    if (world.tick - seen.tick < ticks(skill.reactionSeconds)) return;
    this.glances.shift();

    this.seenAt = seen.tick;
    this.target = chooseTarget(ship, seen, this.target?.id ?? 0);
    const errand = chooseErrand(ship, seen, this.target, quartermaster.errand);
    this.move = this.footwork.plan(seen, this.target, errand) ?? STILL;
    this.tremor = random.between(-skill.tremor, skill.tremor);
    if (world.tick >= this.burst.until) {
      this.burst = { on: random.next() < skill.aggression, until: world.tick + BURST_TICKS };
    }
  }
}
