import { BOT_AIMING, type BotSkill } from "../content/bots.ts";
import { Random } from "../core/random.ts";
import { DT, ticks } from "../core/time.ts";
import { angleTo, distance, lerpAngle, wrapAngle } from "../core/vector.ts";
import type { Ship } from "../sim/world/actors.ts";
import { type Intent, idle, type MoveInput } from "../sim/world/input.ts";
import { RELAYED_TICKS } from "../sim/world/net-timing.ts";
import type { World } from "../sim/world/world.ts";
import { aimPoint, weaponProfile } from "./aiming.ts";
import type { BotHost, BotStrategy } from "./bot-strategy.ts";
import { chooseGoal } from "./goals.ts";
import { type Move, Movement } from "./movement.ts";
import { type Perception, perceive, type VisibleEnemy } from "./perception.ts";
import { Purchasing } from "./purchasing.ts";
import { chooseTarget } from "./target-selection.ts";

/** Ten decisions a second, staggered by ship id. Between decisions a bot only turns its aim. */
const THINK_TICKS = 6;
const BURST_TICKS = ticks(BOT_AIMING.burstSeconds);
const STILL: Move = { x: 0, y: 0, boost: false };

/** Controls a ship with a player's inputs and field of view, after a reaction delay. */
export class Bot {
  readonly ship: Ship;
  private readonly world: World;
  private readonly skill: BotSkill;
  private readonly strategy: BotStrategy | null;
  private readonly random: Random;
  private readonly movement: Movement;
  private readonly purchasing: Purchasing;
  /** Perceptions that wait for the reaction delay to pass. Oldest first. */
  private perceptions: Perception[] = [];
  private target: VisibleEnemy | undefined;
  private perceivedAt = 0;
  private move = STILL;
  private aimError = 0;
  private burst = { on: true, until: 0 };

  constructor(match: BotHost, ship: Ship, skill: BotSkill) {
    this.ship = ship;
    this.world = match.world;
    this.skill = skill;
    this.strategy = match.botStrategy;
    this.random = new Random(match.world.random.next() * 2 ** 32);
    this.movement = new Movement(match.world, ship, skill, this.random);
    this.purchasing = new Purchasing(match, ship, skill, this.random);
  }

  nextInput(): Intent {
    const { ship, world, skill } = this;
    if (world.mode.status.over) return { ...idle(ship.aim), ...this.queueMove({ moveX: 0, moveY: 0, boost: false }) };
    if ((world.tick + ship.id) % THINK_TICKS === 0) this.think();
    const { move, target } = this;
    const profile = weaponProfile(ship.weapon);
    let goal = move === STILL ? ship.aim : Math.atan2(move.y, move.x);
    let fire = false;
    if (target) {
      const point = aimPoint(ship, profile, target, (world.tick - this.perceivedAt) * DT, skill.lead);
      goal = angleTo(ship, point) + this.aimError;
      const inRange = distance(ship, target) < profile.range + target.radius;
      fire =
        inRange &&
        Math.abs(wrapAngle(goal - ship.aim)) < BOT_AIMING.tolerance &&
        (this.burst.on || target.actorType !== "ship");
    }
    const aim = wrapAngle(lerpAngle(ship.aim, goal, skill.turnRate));
    return { ...this.queueMove({ moveX: move.x, moveY: move.y, boost: move.boost }), aim, fire };
  }

  /** A move waits a few ticks, as a player's input does on the server, so that it can be relayed to clients first. */
  private queueMove(move: MoveInput): MoveInput {
    const { queuedMoves } = this.ship;
    while (queuedMoves.length <= RELAYED_TICKS) queuedMoves.push(move);
    return queuedMoves.shift() as MoveInput;
  }

  private think(): void {
    const { ship, world, skill, random, purchasing } = this;
    purchasing.update(this.target);
    if (!ship.alive) {
      this.perceptions = [];
      this.target = undefined;
      this.move = STILL;
      return;
    }
    const newest = perceive(world, ship);
    this.perceptions.push(newest);
    const perception = this.perceptions[0] ?? newest;
    if (world.tick - perception.tick < ticks(skill.reactionSeconds)) return;
    this.perceptions.shift();

    this.perceivedAt = perception.tick;
    this.target = chooseTarget(ship, perception, this.target?.id ?? 0);
    const goal = chooseGoal(
      ship,
      perception,
      this.target,
      purchasing.goal,
      this.strategy?.priorityGoal?.(ship, perception, world) ?? null,
      this.strategy?.patrolGoal?.(ship, world),
    );
    this.move = this.movement.plan(perception, this.target, goal) ?? STILL;
    this.aimError = random.between(-skill.aimError, skill.aimError);
    if (world.tick >= this.burst.until) {
      this.burst = { on: random.next() < skill.aggression, until: world.tick + BURST_TICKS };
    }
  }
}
