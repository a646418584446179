import { LIMITS } from "../content/limits.ts";
import { SHIP } from "../content/ship.ts";
import type { Gun } from "../weapons/gun.ts";
import type { Quota } from "../weapons/projectiles.ts";
import { STARTING_WEAPON, type Weapon } from "../weapons/weapon.ts";
import { type Inputs, idle } from "./intent.ts";
import { type Helm, moveShip } from "./ship-move.ts";
import type { Side } from "./sides.ts";
import type { ShipState } from "./states.ts";
import type { Target } from "./targets.ts";
import { MAX_DELAY_TICKS, ticks } from "./time.ts";
import { Track } from "./track.ts";
import { clamp, type Vec } from "./vector.ts";
import { cue, nextId, type World, withdraw } from "./world.ts";

export interface Ship extends ShipState, Helm, Gun, Target {
  readonly what: "ship";
  id: number;
  side: Side;
  /** Whether the trigger is held this tick. */
  firing: boolean;
  /** How many ticks in the past its pilot sees everything else. */
  delay: number;
  shieldEndsAt: number;
  /** For each muzzle, the first tick at which its ray may hurt again. */
  readonly nextPulses: number[];
  readonly quota: Quota;
  /** Choices of a part that it has yet to make, the one on offer included, and the weapon that the offer suits. */
  choices: number;
  offeredFor: Weapon;
}

/** Seats a ship in the match. It isn't in the arena until `spawnShip`. */
export function addShip(world: World, { name, side, bot }: Pick<Ship, "name" | "side" | "bot">): Ship {
  const ship: Ship = {
    what: "ship",
    id: nextId(world),
    x: world.map.width / 2,
    y: world.map.height / 2,
    vx: 0,
    vy: 0,
    aim: 0,
    radius: SHIP.radius,
    track: new Track(),
    name,
    side,
    bot,
    alive: false,
    health: 0,
    bornAt: 0,
    respawnAt: 0,
    killedBy: null,
    shielded: false,
    shieldEndsAt: 0,
    boosting: false,
    boostWait: 0,
    slowed: false,
    delay: 0,
    weapon: STARTING_WEAPON,
    firing: false,
    cooldown: 0,
    rayGrowth: 0,
    rayBegan: 0,
    nextPulses: [],
    quota: { left: LIMITS.shotsPerShip },
    embers: 0,
    kills: 0,
    deaths: 0,
    creatureKills: 0,
    weaponDamage: 0,
    turretDamage: 0,
    offer: [],
    rerolls: 0,
    choices: 0,
    offeredFor: STARTING_WEAPON,
  };
  world.ships.push(ship);
  return ship;
}

/** Puts a ship in the arena, whole and shielded. It keeps its weapon, embers and score. */
export function spawnShip(world: World, ship: Ship, at: Vec): void {
  groundShip(world, ship);
  ship.x = at.x;
  ship.y = at.y;
  ship.alive = true;
  ship.health = SHIP.health;
  ship.bornAt = world.tick;
  ship.shielded = true;
  ship.shieldEndsAt = world.tick + ticks(SHIP.shieldSeconds);
  ship.track.restart(world.tick, at.x, at.y);
  world.targets.byId.set(ship.id, ship);
  world.bodies.add(ship, "ship");
  cue(world, "arrive", ship, ship.id);
}

/** Takes a ship out of the arena, but not out of the match. */
export function groundShip(world: World, ship: Ship): void {
  withdraw(world, ship);
  Object.assign(ship, { vx: 0, vy: 0, boosting: false, boostWait: 0, slowed: false, shielded: false });
  Object.assign(ship, { firing: false, cooldown: 0, rayGrowth: 0 });
}

/** Its shots fly on, and its turrets keep the parts that they last read. */
export function removeShip(world: World, ship: Ship): void {
  groundShip(world, ship);
  world.ships = world.ships.filter((other) => other !== ship);
}

export function shipById(world: World, id: number): Ship | undefined {
  return world.ships.find((ship) => ship.id === id);
}

export function steerShips(world: World, inputs: Inputs): void {
  for (const ship of world.ships) {
    if (!ship.alive) continue;
    const input = inputs.get(ship.id);
    ship.delay = clamp(input?.delay ?? ship.delay, 0, MAX_DELAY_TICKS);
    world.deepestDelay = Math.max(world.deepestDelay, ship.delay);
    ship.firing = input?.fire ?? false;
    if (ship.firing || world.tick >= ship.shieldEndsAt) ship.shielded = false;
    if (moveShip(ship, input ?? idle(ship.aim), world.terrain, world.turrets)) cue(world, "boost", ship, ship.id);
  }
}
