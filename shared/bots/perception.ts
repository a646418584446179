// A bot's only source of information about moving entities: its screen and the minimap, as for a player.

import { BOT_PERCEPTION } from "../content/bots.ts";
import { minBy } from "../core/min-by.ts";
import { TICK_RATE } from "../core/time.ts";
import { distance, length, type Vec } from "../core/vector.ts";
import { isThreatened } from "../sim/bosses/strike-shape.ts";
import type { Velocity } from "../sim/physics/steering.ts";
import type { Actor, Creature, Ship } from "../sim/world/actors.ts";
import type { PickupState } from "../sim/world/entity-states.ts";
import type { World } from "../sim/world/world.ts";

export interface Mover extends Vec, Velocity {}

/** An enemy on the screen with no wall in between. */
export interface VisibleEnemy extends Mover {
  id: number;
  actorType: Actor["actorType"];
  radius: number;
  health: number;
  diving: boolean;
  /** A creature's remaining distance along its route. Infinite for anything with no route. */
  distanceToCore: number;
}

export interface Perception {
  tick: number;
  enemies: VisibleEnemy[];
  shots: Mover[];
  /** A boss whose announced strike covers the ship. */
  striker: Vec | null;
  /** All parts, and embers on the screen, except those that a human player is nearer to. */
  pickups: PickupState[];
  /** Dead teammates on the screen. */
  wrecks: Vec[];
  /**
   * The minimap position to move toward: the creature nearest the core or, if none has a route, the nearest enemy ship.
   */
  objective: (Vec & { distanceToCore: number }) | null;
}

const remainingLengths = new WeakMap<readonly Vec[], number[]>();

/** For each waypoint, the length of the route from there on. */
function remainingLengthsOf(route: readonly Vec[]): number[] {
  let lengths = remainingLengths.get(route);
  if (!lengths) {
    lengths = route.map(() => 0);
    for (let index = route.length - 2; index >= 0; index--) {
      lengths[index] = (lengths[index + 1] as number) + distance(route[index] as Vec, route[index + 1] as Vec);
    }
    remainingLengths.set(route, lengths);
  }
  return lengths;
}

function distanceToCore({ x, y, route, waypoint }: Creature): number {
  if (route.length === 0) return Number.POSITIVE_INFINITY;
  const next = route[waypoint];
  return next ? length(next.x - x, next.y - y) + (remainingLengthsOf(route)[waypoint] as number) : 0;
}

function visibleEnemyOf(actor: Actor): VisibleEnemy {
  const { id, actorType, x, y, radius, health } = actor;
  const { vx, vy } = actor.actorType === "turret" ? { vx: 0, vy: 0 } : actor;
  const creature = actor.actorType === "creature" ? actor : null;
  const diving = creature?.activity === "diving";
  return {
    id,
    actorType,
    x,
    y,
    vx,
    vy,
    radius,
    health,
    diving,
    distanceToCore: creature ? distanceToCore(creature) : Number.POSITIVE_INFINITY,
  };
}

function objectiveOf(world: World, ship: Ship): Perception["objective"] {
  // Adding the ship's own distance spreads a team across the paths.
  const creature = minBy(world.creatures, (each) =>
    each.side === ship.side
      ? Number.POSITIVE_INFINITY
      : distanceToCore(each) + length(each.x - ship.x, each.y - ship.y) / 2,
  );
  if (creature) return { x: creature.x, y: creature.y, distanceToCore: distanceToCore(creature) };
  const rival = minBy(world.ships, ({ alive, side, x, y }) =>
    alive && side !== ship.side ? length(x - ship.x, y - ship.y) : Number.POSITIVE_INFINITY,
  );
  return rival ? { x: rival.x, y: rival.y, distanceToCore: Number.POSITIVE_INFINITY } : null;
}

/** It takes an offset, and not an entity: reading `x` from many shapes of object in one place is slow. */
function onScreen(offsetX: number, offsetY: number): boolean {
  const { width, height } = BOT_PERCEPTION.screen;
  return Math.abs(offsetX) <= width / 2 && Math.abs(offsetY) <= height / 2;
}

/** Nearest first. */
function visibleEnemies(world: World, ship: Ship): VisibleEnemy[] {
  const nearby: { actor: Actor; gap: number }[] = [];
  for (const actor of world.targets.byId.values()) {
    const dx = actor.x - ship.x;
    const dy = actor.y - ship.y;
    if (actor.side === ship.side || !onScreen(dx, dy) || (actor.actorType !== "creature" && actor.shielded)) continue;
    nearby.push({ actor, gap: length(dx, dy) });
  }
  const enemies: VisibleEnemy[] = [];
  for (const { actor } of nearby.sort((a, b) => (a.gap < b.gap ? -1 : a.gap > b.gap ? 1 : 0))) {
    if (enemies.length === BOT_PERCEPTION.maxEnemies) break;
    if (world.terrain.isClear(ship, actor)) enemies.push(visibleEnemyOf(actor));
  }
  return enemies;
}

function nearbyShots(world: World, ship: Ship): Mover[] {
  const shots: Mover[] = [];
  for (const shot of world.projectiles) {
    const dx = shot.x - ship.x;
    const dy = shot.y - ship.y;
    if (!onScreen(dx, dy) || shot.friendlySide === ship.side || length(dx, dy) >= BOT_PERCEPTION.shotRange) continue;
    shots.push({ x: shot.x, y: shot.y, vx: shot.moveX * TICK_RATE, vy: shot.moveY * TICK_RATE });
  }
  return shots;
}

function unclaimedPickups(world: World, ship: Ship): PickupState[] {
  const humans = world.ships.filter(({ bot, alive }) => !bot && alive);
  return world.pickups.filter(({ x, y, part }) => {
    if (part === null && !onScreen(x - ship.x, y - ship.y)) return false;
    const gap = length(x - ship.x, y - ship.y);
    for (const human of humans) if (length(x - human.x, y - human.y) < gap) return false;
    return true;
  });
}

export function perceive(world: World, ship: Ship): Perception {
  const striker = world.creatures.find(
    (boss) =>
      boss.strike && boss.side !== ship.side && isThreatened(world.terrain, boss, world.tick, ship, 2 * ship.radius),
  );
  return {
    tick: world.tick,
    enemies: visibleEnemies(world, ship),
    shots: nearbyShots(world, ship),
    striker: striker ? { x: striker.x, y: striker.y } : null,
    pickups: unclaimedPickups(world, ship),
    wrecks: world.ships
      .filter((mate) => !mate.alive && mate.side === ship.side && onScreen(mate.x - ship.x, mate.y - ship.y))
      .map(({ x, y }) => ({ x, y })),
    objective: objectiveOf(world, ship),
  };
}

/** The position after `seconds` at constant velocity. */
export function extrapolate({ x, y, vx, vy }: Mover, seconds: number): Vec {
  return { x: x + vx * seconds, y: y + vy * seconds };
}
