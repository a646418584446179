import { LIMITS } from "../../content/limits.ts";
import { STARTING_WEAPON } from "../../content/parts.ts";
import { SHIP } from "../../content/ship.ts";
import { withFractions } from "../../core/fractional-fields.ts";
import { ticks } from "../../core/time.ts";
import type { Vec } from "../../core/vector.ts";
import { PositionHistory } from "../physics/position-history.ts";
import type { Ship } from "../world/actors.ts";
import { emitCue, nextId, type World } from "../world/world.ts";
import { despawn } from "./despawn.ts";

const FRACTIONAL = [
  "x",
  "y",
  "vx",
  "vy",
  "aim",
  "health",
  "delay",
  "rayGrowth",
  "weaponDamage",
  "turretDamage",
] as const;

/** Adds a ship to the match. It isn't in the arena until `spawnShip`. */
export function addShip(world: World, { name, side, bot }: Pick<Ship, "name" | "side" | "bot">): Ship {
  const ship: Ship = {
    actorType: "ship",
    id: nextId(world),
    x: world.map.width / 2,
    y: world.map.height / 2,
    vx: 0,
    vy: 0,
    aim: 0,
    radius: SHIP.radius,
    history: new PositionHistory(),
    name,
    side,
    bot,
    alive: false,
    health: 0,
    spawnedAt: 0,
    respawnAt: 0,
    killedBy: null,
    shielded: false,
    shieldEndsAt: 0,
    boosting: false,
    boostCooldown: 0,
    slowed: false,
    delay: 0,
    creatureLag: 0,
    queuedMoves: [],
    weapon: STARTING_WEAPON,
    firing: false,
    cooldown: 0,
    rayGrowth: 0,
    rayStartedAt: 0,
    nextPulses: [],
    rays: [],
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
  world.ships.push(withFractions(ship, FRACTIONAL));
  return ship;
}

/** Puts a ship in the arena with full health and a shield. It keeps its weapon, embers and score. */
export function spawnShip(world: World, ship: Ship, at: Vec): void {
  despawnShip(world, ship);
  ship.x = at.x;
  ship.y = at.y;
  ship.alive = true;
  ship.health = SHIP.health;
  ship.spawnedAt = world.tick;
  ship.shielded = true;
  ship.shieldEndsAt = world.tick + ticks(SHIP.shieldSeconds);
  ship.history.reset(world.tick, at.x, at.y);
  world.targets.byId.set(ship.id, ship);
  world.physics.add(ship, "ship");
  emitCue(world, "arrive", ship, ship.id);
}

/** Takes a ship out of the arena, but not out of the match. */
export function despawnShip(world: World, ship: Ship): void {
  despawn(world, ship);
  Object.assign(ship, { vx: 0, vy: 0, boosting: false, boostCooldown: 0, slowed: false, shielded: false });
  Object.assign(ship, { firing: false, cooldown: 0, rayGrowth: 0 });
}

/** Removes a ship from the match. Its shots and turrets remain, and the turrets keep its last weapon's parts. */
export function removeShip(world: World, ship: Ship): void {
  despawnShip(world, ship);
  world.ships = world.ships.filter((other) => other !== ship);
}
