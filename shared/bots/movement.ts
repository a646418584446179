import { BOT_MOVEMENT, type BotSkill } from "../content/bots.ts";
import { minBy } from "../core/min-by.ts";
import type { Random } from "../core/random.ts";
import { DT, ticks } from "../core/time.ts";
import { angleTo, clamp, distance, length, pointAlong, toward, type Vec } from "../core/vector.ts";
import { directionToGoal } from "../maps/navigation.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { World } from "../sim/world/world.ts";
import { weaponProfile } from "./aiming.ts";
import type { Goal } from "./goals.ts";
import { extrapolate, type Perception, type VisibleEnemy } from "./perception.ts";

export interface Move extends Vec {
  boost: boolean;
}

const ORIGIN: Vec = { x: 0, y: 0 };
const LOOK_AHEAD = 110;

/** A bot is stuck when it tries to move for this long and covers less than this distance. */
const STUCK = { ticks: ticks(0.8), pixels: 30 };

const AVOIDANCE_ANGLES = [0, 0.6, -0.6, 1.2, -1.2, 1.9, -1.9];

/** A bot's steering: path following, circle strafing, dodging, and escaping when stuck. */
export class Movement {
  private readonly world: World;
  private readonly ship: Ship;
  private readonly skill: BotSkill;
  private readonly random: Random;
  private strafeSign = 1;
  private reverseAt = 0;
  private checkpoint = { x: 0, y: 0, tick: 0 };
  private escape = { angle: 0, until: 0 };

  constructor(world: World, ship: Ship, skill: BotSkill, random: Random) {
    this.world = world;
    this.ship = ship;
    this.skill = skill;
    this.random = random;
  }

  /** Null to hold still. */
  plan(perception: Perception, target: VisibleEnemy | undefined, goal: Goal | null): Move | null {
    const { ship, skill, random, world } = this;
    const throttle = target?.actorType === "ship" ? skill.throttle : (1 + skill.throttle) / 2;
    const { striker } = perception;
    const fleeAngle = striker && random.next() < skill.judgement ? this.fleeFrom(striker) : null;
    const dodgeAngle = fleeAngle ?? (random.next() < skill.dodge ? this.dodgeAngle(perception) : null);
    let angle = dodgeAngle ?? (goal ? this.travel(goal) : target ? this.strafeAround(target) : null);
    this.detectStuck(angle !== null);
    if (world.tick < this.escape.until) angle = this.escape.angle;
    if (angle === null) return null;
    const urgent = dodgeAngle !== null || (goal !== null && distance(ship, goal) > BOT_MOVEMENT.boostDistance);
    const boost = urgent && random.next() < skill.boost && this.isOpen(angle, 3 * LOOK_AHEAD);
    return { ...pointAlong(ORIGIN, angle, throttle), boost };
  }

  private isOpen(angle: number, span: number): boolean {
    const { ship, world } = this;
    return world.terrain.isClear(ship, pointAlong(ship, angle, span), ship.radius - 2);
  }

  private fleeFrom(danger: Vec): number {
    const away = angleTo(danger, this.ship);
    return away + (AVOIDANCE_ANGLES.find((turn) => this.isOpen(away + turn, LOOK_AHEAD)) ?? Math.PI);
  }

  private travel(goal: Goal): number | null {
    const { ship, world } = this;
    if (distance(ship, goal) < goal.within && world.terrain.isClear(ship, goal)) return null;
    const path = directionToGoal(world.map, ship, goal, ship.radius);
    // The flow field ignores turrets, so steer around one on the side that the ship is already on.
    for (const turret of world.turrets) {
      const along = (turret.x - ship.x) * path.x + (turret.y - ship.y) * path.y;
      const aside = (turret.y - ship.y) * path.x - (turret.x - ship.x) * path.y;
      if (along < 0 || along > LOOK_AHEAD || Math.abs(aside) > ship.radius + turret.radius) continue;
      const avoidance = angleTo(ORIGIN, path) + (aside > 0 ? -0.8 : 0.8);
      if (this.isOpen(avoidance, LOOK_AHEAD / 2)) return avoidance;
    }
    return angleTo(ORIGIN, path);
  }

  /** Circles the target at the weapon's preferred range, and reverses at random to be harder to hit. */
  private strafeAround(target: VisibleEnemy): number {
    const { ship, world, random } = this;
    const { strafe, rangeCorrection } = BOT_MOVEMENT;
    if (world.tick >= this.reverseAt) {
      this.strafeSign = random.next() < strafe.reverseChance ? -this.strafeSign : this.strafeSign;
      this.reverseAt = world.tick + ticks(random.between(strafe.minSeconds, strafe.maxSeconds));
    }
    const excess = distance(ship, target) - target.radius - weaponProfile(ship.weapon).preferredRange;
    const { pixelsPerRadian, maxOutward, maxInward } = rangeCorrection;
    const inward = clamp(excess / pixelsPerRadian, -maxOutward, maxInward);
    const direction = angleTo(ship, target) + this.strafeSign * (Math.PI / 2 - inward);
    const avoidance = AVOIDANCE_ANGLES.find((turn) => this.isOpen(direction - turn * this.strafeSign, LOOK_AHEAD));
    if (avoidance !== 0 && random.next() < strafe.reverseChanceAtWall) this.strafeSign = -this.strafeSign;
    return direction - (avoidance ?? Math.PI) * this.strafeSign;
  }

  /** The direction that dodges the shot that would hit first, or null if none would. */
  private dodgeAngle({ shots, tick }: Perception): number | null {
    const { ship, world } = this;
    const threats = shots.map((shot) => {
      const now = { ...shot, ...extrapolate(shot, (world.tick - tick) * DT) };
      const closing = { x: shot.vx - ship.vx, y: shot.vy - ship.vy };
      const seconds = ((ship.x - now.x) * closing.x + (ship.y - now.y) * closing.y) / length(closing.x, closing.y) ** 2;
      return { shot: now, seconds, miss: distance(extrapolate(now, seconds), extrapolate(ship, seconds)) };
    });
    const threat = minBy(threats, ({ seconds, miss }) =>
      seconds > 0 && seconds < BOT_MOVEMENT.dodge.seconds && miss < BOT_MOVEMENT.dodge.pixels
        ? seconds
        : Number.POSITIVE_INFINITY,
    );
    if (!threat) return null;
    const { shot, seconds } = threat;
    const away = toward(extrapolate(shot, seconds), extrapolate(ship, seconds));
    const side = shot.vx * away.y - shot.vy * away.x >= 0 ? 1 : -1;
    const angle = Math.atan2(shot.vy, shot.vx) + (side * Math.PI) / 2;
    return this.isOpen(angle, LOOK_AHEAD / 2) ? angle : angle + Math.PI;
  }

  private detectStuck(moving: boolean): void {
    const { ship, world, random, checkpoint } = this;
    const stalled = moving && distance(ship, checkpoint) < STUCK.pixels;
    if (stalled && world.tick - checkpoint.tick < STUCK.ticks) return;
    if (stalled) this.escape = { angle: random.between(-Math.PI, Math.PI), until: world.tick + STUCK.ticks / 2 };
    this.checkpoint = { x: ship.x, y: ship.y, tick: world.tick };
  }
}
