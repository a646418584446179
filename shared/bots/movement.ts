import type { BotSkill } from "../content/bots.ts";
import { TURRET_RADIUS } from "../content/turrets.ts";
import { minBy } from "../core/min-by.ts";
import type { Random } from "../core/random.ts";
import { DT, ticks } from "../core/time.ts";
import { angleTo, clamp, distance, length, pointAlong, toward, type Vec } from "../core/vector.ts";
import { directionToGoal } from "../maps/flow-field.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { World } from "../sim/world/world.ts";
import { weaponProfile } from "./aiming.ts";
import type { Goal } from "./goals.ts";
import { type Contact, extrapolate, type Perception } from "./perception.ts";

export interface Move extends Vec {
  boost: boolean;
}

const ORIGIN: Vec = { x: 0, y: 0 };
const LOOK_AHEAD = 110;
/** It sidesteps a shot that would come this close, this soon. */
const NEAR_MISS = { pixels: 45, seconds: 0.5 };
/** Pushing for this long and getting no further than this is being stuck. */
const STUCK = { ticks: ticks(0.8), pixels: 30 };
const LONG_WAY = 700;
const SWERVES = [0, 0.6, -0.6, 1.2, -1.2, 1.9, -1.9];

/** How a bot gets about: along its way, round its target, out of the line of fire and out of corners. */
export class Movement {
  private readonly world: World;
  private readonly ship: Ship;
  private readonly skill: BotSkill;
  private readonly random: Random;
  private circling = 1;
  private reverseAt = 0;
  private landmark = { x: 0, y: 0, tick: 0 };
  private escape = { angle: 0, until: 0 };

  constructor(world: World, ship: Ship, skill: BotSkill, random: Random) {
    this.world = world;
    this.ship = ship;
    this.skill = skill;
    this.random = random;
  }

  /** Null to hold still. */
  plan(seen: Perception, target: Contact | undefined, goal: Goal | null): Move | null {
    const { ship, skill, random, world } = this;
    const throttle = target?.actorType === "ship" ? skill.throttle : (1 + skill.throttle) / 2;
    const sidestep = random.next() < skill.dodge ? this.sidestep(seen) : null;
    let angle = sidestep ?? (goal ? this.travel(goal) : target ? this.circle(target) : null);
    this.watchProgress(angle !== null);
    if (world.tick < this.escape.until) angle = this.escape.angle;
    if (angle === null) return null;
    const hurried = sidestep !== null || (goal !== null && distance(ship, goal) > LONG_WAY);
    const boost = hurried && random.next() < skill.boost && this.isOpen(angle, 3 * LOOK_AHEAD);
    return { ...pointAlong(ORIGIN, angle, throttle), boost };
  }

  private isOpen(angle: number, span: number): boolean {
    const { ship, world } = this;
    return world.terrain.isClear(ship, pointAlong(ship, angle, span), ship.radius - 2);
  }

  private travel(goal: Goal): number | null {
    const { ship, world } = this;
    if (distance(ship, goal) < goal.within && world.terrain.isClear(ship, goal)) return null;
    const way = directionToGoal(world.map, ship, goal, ship.radius - 2);
    // The chart knows nothing of turrets, so it passes one on whichever side it is already on.
    for (const turret of world.turrets) {
      const along = (turret.x - ship.x) * way.x + (turret.y - ship.y) * way.y;
      const aside = (turret.y - ship.y) * way.x - (turret.x - ship.x) * way.y;
      if (along < 0 || along > LOOK_AHEAD || Math.abs(aside) > ship.radius + TURRET_RADIUS) continue;
      const swerve = angleTo(ORIGIN, way) + (aside > 0 ? -0.8 : 0.8);
      if (this.isOpen(swerve, LOOK_AHEAD / 2)) return swerve;
    }
    return angleTo(ORIGIN, way);
  }

  /** Round the target at the weapon's best distance, changing direction now and then to spoil its aim. */
  private circle(target: Contact): number {
    const { ship, world, random } = this;
    if (world.tick >= this.reverseAt) {
      this.circling = random.next() < 0.7 ? -this.circling : this.circling;
      this.reverseAt = world.tick + ticks(random.between(0.7, 2));
    }
    const excess = distance(ship, target) - target.radius - weaponProfile(ship.weapon).preferredRange;
    const direction = angleTo(ship, target) + this.circling * (Math.PI / 2 - clamp(excess / 160, -1.1, 1.3));
    const swerve = SWERVES.find((turn) => this.isOpen(direction - turn * this.circling, LOOK_AHEAD));
    if (swerve !== 0 && random.next() < 0.3) this.circling = -this.circling;
    return direction - (swerve ?? Math.PI) * this.circling;
  }

  /** The way out of the path of the shot that would hit soonest. */
  private sidestep({ shots, tick }: Perception): number | null {
    const { ship, world } = this;
    const threats = shots.map((shot) => {
      const now = { ...shot, ...extrapolate(shot, (world.tick - tick) * DT) };
      const closing = { x: shot.vx - ship.vx, y: shot.vy - ship.vy };
      const seconds = ((ship.x - now.x) * closing.x + (ship.y - now.y) * closing.y) / length(closing.x, closing.y) ** 2;
      return { shot: now, seconds, miss: distance(extrapolate(now, seconds), extrapolate(ship, seconds)) };
    });
    const threat = minBy(threats, ({ seconds, miss }) =>
      seconds > 0 && seconds < NEAR_MISS.seconds && miss < NEAR_MISS.pixels ? seconds : Number.POSITIVE_INFINITY,
    );
    if (!threat) return null;
    const { shot, seconds } = threat;
    const away = toward(extrapolate(shot, seconds), extrapolate(ship, seconds));
    const side = shot.vx * away.y - shot.vy * away.x >= 0 ? 1 : -1;
    const angle = Math.atan2(shot.vy, shot.vx) + (side * Math.PI) / 2;
    return this.isOpen(angle, LOOK_AHEAD / 2) ? angle : angle + Math.PI;
  }

  private watchProgress(pushing: boolean): void {
    const { ship, world, random, landmark } = this;
    const stalled = pushing && distance(ship, landmark) < STUCK.pixels;
    if (stalled && world.tick - landmark.tick < STUCK.ticks) return;
    if (stalled) this.escape = { angle: random.between(-Math.PI, Math.PI), until: world.tick + STUCK.ticks / 2 };
    this.landmark = { x: ship.x, y: ship.y, tick: world.tick };
  }
}
