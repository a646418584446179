// A bot's only source of information about moving entities: its screen and the minimap, as for a player.

import { BOT_PERCEPTION } from "../content/bots.ts";
import { inMask } from "../content/sides.ts";
import { minBy } from "../core/min-by.ts";
import { TICK_RATE } from "../core/time.ts";
import { distance, type Vec } from "../core/vector.ts";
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

function distanceToCore(creature: Creature): number {
  const { route, waypoint } = creature;
  let total = route.length > 0 ? 0 : Number.POSITIVE_INFINITY;
  for (let index = waypoint; index < route.length; index++) {
    total += distance(index === waypoint ? creature : (route[index - 1] as Vec), route[index] as Vec);
  }
  return total;
}

function contactOf(actor: Actor): VisibleEnemy {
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
    each.side === ship.side ? Number.POSITIVE_INFINITY : distanceToCore(each) + distance(ship, each) / 2,
  );
  if (creature) return { x: creature.x, y: creature.y, distanceToCore: distanceToCore(creature) };
  const rivals = world.ships.filter(({ alive, side }) => alive && side !== ship.side);
  const rival = minBy(rivals, (each) => distance(ship, each));
  return rival ? { x: rival.x, y: rival.y, distanceToCore: Number.POSITIVE_INFINITY } : null;
}

export function perceive(world: World, ship: Ship): Perception {
  const { screen, maxContacts, shotRange } = BOT_PERCEPTION;
  const onScreen = ({ x, y }: Vec): boolean =>
    Math.abs(x - ship.x) <= screen.width / 2 && Math.abs(y - ship.y) <= screen.height / 2;
  const isNearerToHuman = (spot: Vec): boolean =>
    world.ships.some((other) => !other.bot && other.alive && distance(other, spot) < distance(ship, spot));
  const nearby: Actor[] = [];
  for (const actor of world.targets.byId.values()) {
    if (actor.side !== ship.side && onScreen(actor) && !(actor.actorType !== "creature" && actor.shielded))
      nearby.push(actor);
  }
  const enemies: VisibleEnemy[] = [];
  for (const enemy of nearby.sort((a, b) => distance(ship, a) - distance(ship, b))) {
    if (enemies.length < maxContacts && world.terrain.isClear(ship, enemy)) enemies.push(contactOf(enemy));
  }
  const shots = world.projectiles
    .filter((shot) => inMask(shot.mask, ship.side) && onScreen(shot) && distance(ship, shot) < shotRange)
    .map(({ x, y, moveX, moveY }) => ({ x, y, vx: moveX * TICK_RATE, vy: moveY * TICK_RATE }));
  const striker = world.creatures.find(
    (boss) =>
      boss.strike && boss.side !== ship.side && isThreatened(world.terrain, boss, world.tick, ship, 2 * ship.radius),
  );
  return {
    tick: world.tick,
    enemies,
    shots,
    striker: striker ? { x: striker.x, y: striker.y } : null,
    pickups: world.pickups.filter((pickup) => (pickup.part !== null || onScreen(pickup)) && !isNearerToHuman(pickup)),
    wrecks: world.ships
      .filter((mate) => !mate.alive && mate.side === ship.side && onScreen(mate))
      .map(({ x, y }) => ({ x, y })),
    objective: objectiveOf(world, ship),
  };
}

/** The position after `seconds` at constant velocity. */
export function extrapolate({ x, y, vx, vy }: Mover, seconds: number): Vec {
  return { x: x + vx * seconds, y: y + vy * seconds };
}
