// All that a bot learns of anything that moves comes through here: what is on its screen, and the minimap's dots.
import type { Creature } from "../creatures/creature.ts";
import type { Ship } from "../world/ships.ts";
import { inMask } from "../world/sides.ts";
import type { PickupState } from "../world/states.ts";
import type { Velocity } from "../world/steering.ts";
import { TICK_RATE } from "../world/time.ts";
import { distance, type Vec } from "../world/vector.ts";
import type { Actor, World } from "../world/world.ts";
import { least } from "./least.ts";

const SCREEN = { width: 1600, height: 900 };
/** Nobody keeps track of more enemies than this at once, or of shots further off. */
const ATTENTION = 10;
const SHOT_NOTICE = 520;

export interface Mover extends Vec, Velocity {}

/** An enemy on the screen with no wall in between. */
export interface Contact extends Mover {
  id: number;
  what: Actor["what"];
  radius: number;
  health: number;
  diving: boolean;
  /** How far a creature still has to go to the core. Infinite for all else. */
  toGo: number;
}

export interface Glance {
  tick: number;
  contacts: Contact[];
  shots: Mover[];
  /** Parts anywhere and embers on the screen, less those that a person is nearer to. */
  pickups: PickupState[];
  /** Fallen teammates on the screen. */
  wrecks: Vec[];
  /** The dot to make for: the creature nearest the core or, with none on its way, the nearest rival. */
  quarry: (Vec & { toGo: number }) | null;
}

function toGo(creature: Creature): number {
  const { route, waypoint } = creature;
  let total = route.length > 0 ? 0 : Number.POSITIVE_INFINITY;
  for (let index = waypoint; index < route.length; index++) {
    total += distance(index === waypoint ? creature : (route[index - 1] as Vec), route[index] as Vec);
  }
  return total;
}

function contactOf(actor: Actor): Contact {
  const { id, what, x, y, radius, health } = actor;
  const { vx, vy } = actor.what === "turret" ? { vx: 0, vy: 0 } : actor;
  const creature = actor.what === "creature" ? actor : null;
  const diving = creature?.activity === "diving";
  return { id, what, x, y, vx, vy, radius, health, diving, toGo: creature ? toGo(creature) : Number.POSITIVE_INFINITY };
}

function quarryOf(world: World, ship: Ship): Glance["quarry"] {
  // Counting the flight there too spreads a team over the paths.
  const creature = least(world.creatures, (each) => toGo(each) + distance(ship, each) / 2);
  if (creature) return { x: creature.x, y: creature.y, toGo: toGo(creature) };
  const rivals = world.ships.filter(({ alive, side }) => alive && side !== ship.side);
  const rival = least(rivals, (each) => distance(ship, each));
  return rival ? { x: rival.x, y: rival.y, toGo: Number.POSITIVE_INFINITY } : null;
}

export function glanceAround(world: World, ship: Ship): Glance {
  const onScreen = ({ x, y }: Vec): boolean =>
    Math.abs(x - ship.x) <= SCREEN.width / 2 && Math.abs(y - ship.y) <= SCREEN.height / 2;
  const isSpokenFor = (spot: Vec): boolean =>
    world.ships.some((other) => !other.bot && other.alive && distance(other, spot) < distance(ship, spot));
  const enemies: Actor[] = [];
  for (const actor of world.targets.byId.values()) {
    if (actor.side !== ship.side && onScreen(actor) && !(actor.what === "ship" && actor.shielded)) enemies.push(actor);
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
    pickups: world.pickups.filter((pickup) => (pickup.part !== null || onScreen(pickup)) && !isSpokenFor(pickup)),
    wrecks: world.ships
      .filter((mate) => !mate.alive && mate.side === ship.side && onScreen(mate))
      .map(({ x, y }) => ({ x, y })),
    quarry: quarryOf(world, ship),
  };
}

/** Where something that keeps its course will be. */
export function after({ x, y, vx, vy }: Mover, seconds: number): Vec {
  return { x: x + vx * seconds, y: y + vy * seconds };
}
