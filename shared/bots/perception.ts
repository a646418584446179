// All that a bot learns of anything that moves comes through here: what is on its screen, and the minimap's dots.

import { inMask } from "../content/sides.ts";
import { minBy } from "../core/min-by.ts";
import { TICK_RATE } from "../core/time.ts";
import { distance, type Vec } from "../core/vector.ts";
import type { Velocity } from "../sim/physics/steering.ts";
import type { Actor, Creature, Ship } from "../sim/world/actors.ts";
import type { PickupState } from "../sim/world/entity-states.ts";
import type { World } from "../sim/world/world.ts";

const SCREEN = { width: 1600, height: 900 };
/** Nobody keeps track of more enemies than this at once, or of shots further off. */
const ATTENTION = 10;
const SHOT_NOTICE = 520;

export interface Mover extends Vec, Velocity {}

/** An enemy on the screen with no wall in between. */
export interface Contact extends Mover {
  id: number;
  actorType: Actor["actorType"];
  radius: number;
  health: number;
  diving: boolean;
  /** How far a creature still has to go to the core. Infinite for all else. */
  distanceToCore: number;
}

export interface Perception {
  tick: number;
  contacts: Contact[];
  shots: Mover[];
  /** Parts anywhere and embers on the screen, less those that a person is nearer to. */
  pickups: PickupState[];
  /** Fallen teammates on the screen. */
  wrecks: Vec[];
  /** The dot to make for: the creature nearest the core or, with none on its way, the nearest rival. */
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

function contactOf(actor: Actor): Contact {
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
  // Counting the flight there too spreads a team over the paths.
  const creature = minBy(world.creatures, (each) => distanceToCore(each) + distance(ship, each) / 2);
  if (creature) return { x: creature.x, y: creature.y, distanceToCore: distanceToCore(creature) };
  const rivals = world.ships.filter(({ alive, side }) => alive && side !== ship.side);
  const rival = minBy(rivals, (each) => distance(ship, each));
  return rival ? { x: rival.x, y: rival.y, distanceToCore: Number.POSITIVE_INFINITY } : null;
}

export function perceive(world: World, ship: Ship): Perception {
  const onScreen = ({ x, y }: Vec): boolean =>
    Math.abs(x - ship.x) <= SCREEN.width / 2 && Math.abs(y - ship.y) <= SCREEN.height / 2;
  const isNearerToPerson = (spot: Vec): boolean =>
    world.ships.some((other) => !other.bot && other.alive && distance(other, spot) < distance(ship, spot));
  const enemies: Actor[] = [];
  for (const actor of world.targets.byId.values()) {
    if (actor.side !== ship.side && onScreen(actor) && !(actor.actorType === "ship" && actor.shielded))
      enemies.push(actor);
  }
  const contacts: Contact[] = [];
  for (const enemy of enemies.sort((a, b) => distance(ship, a) - distance(ship, b))) {
    if (contacts.length < ATTENTION && world.terrain.isClear(ship, enemy)) contacts.push(contactOf(enemy));
  }
  const shots = world.projectiles
    .filter((shot) => inMask(shot.mask, ship.side) && onScreen(shot) && distance(ship, shot) < SHOT_NOTICE)
    .map(({ x, y, moveX, moveY }) => ({ x, y, vx: moveX * TICK_RATE, vy: moveY * TICK_RATE }));
  return {
    tick: world.tick,
    contacts,
    shots,
    pickups: world.pickups.filter((pickup) => (pickup.part !== null || onScreen(pickup)) && !isNearerToPerson(pickup)),
    wrecks: world.ships
      .filter((mate) => !mate.alive && mate.side === ship.side && onScreen(mate))
      .map(({ x, y }) => ({ x, y })),
    objective: objectiveOf(world, ship),
  };
}

/** Where something that keeps its course will be. */
export function extrapolate({ x, y, vx, vy }: Mover, seconds: number): Vec {
  return { x: x + vx * seconds, y: y + vy * seconds };
}
