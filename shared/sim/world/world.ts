import { LIMITS } from "../../content/limits.ts";
import type { Side } from "../../content/sides.ts";
import { Random } from "../../core/random.ts";
import type { Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import { terrainOf } from "../../maps/terrain.ts";
import type { CollisionSpace } from "../physics/collision-space.ts";
import { PhysicsWorld } from "../physics/physics-world.ts";
import { TargetIndex } from "../physics/target-index.ts";
import type { Actor, Creature, Pickup, ProjectileQuota, Ship, SpawnWarning, Turret } from "./actors.ts";
import type { CreatureState, Killer, SlowFieldState } from "./entity-states.ts";
import type { CueName, GameEvent } from "./events.ts";
import type { Hit, Projectile } from "./projectile.ts";
import type { Refusal } from "./refusal.ts";

/**
 * A match's replicated status, which each mode extends with plain data. Any change resends all of it, so it holds
 * deadlines, not countdowns.
 */
export interface ModeStatus {
  /** The id of the mode. */
  mode: string;
  over: boolean;
}

export interface BuildRules {
  turretsPerShip: number;
  /** No turret may stand on the map's paths or core. */
  keepPathsClear: boolean;
  /** Why a team may not build at a spot, in a mode that limits where. */
  territoryRefusal?(scene: { map: ArenaMap; creatures: readonly CreatureState[] }, side: Side, spot: Vec): Refusal;
}

/** What the simulation asks of the mode that is being played. */
export interface Mode {
  /** Immutable: replace it to change it, because replication detects changes by object identity. */
  readonly status: ModeStatus;
  readonly lethalBats: boolean;
  readonly buildRules: BuildRules;
  /** Runs last in each step. */
  update(world: World): void;
  onDeath(world: World, victim: Actor, killer: Killer | null): void;
  onCoreHit?(world: World, damage: number): void;
  /** A factor on one hit's damage, after armour. */
  damageFactor?(world: World, victim: Actor, killer: Killer): number;
}

export interface World extends CollisionSpace {
  readonly map: ArenaMap;
  readonly mode: Mode;
  readonly random: Random;
  readonly physics: PhysicsWorld;
  readonly targets: TargetIndex<Actor>;
  tick: number;
  lastId: number;
  lastShotId: number;
  /** The largest rewind that any ship has had. The target index covers this many ticks of history. */
  maxDelay: number;
  ships: Ship[];
  creatures: Creature[];
  turrets: Turret[];
  pickups: Pickup[];
  slowFields: SlowFieldState[];
  warnings: SpawnWarning[];
  /** Oldest first. */
  projectiles: Projectile[];
  readonly creatureQuota: ProjectileQuota;
  /** This tick's hits and misses, which `resolveHits` has yet to apply. */
  hits: Hit[];
  /** What has happened since `takeEvents` was last called. */
  events: GameEvent[];
  /** The projectiles launched in the latest step, those that ended in it included. */
  launches: Projectile[];
}

export function createWorld({ map, mode, seed }: { map: ArenaMap; mode: Mode; seed: number }): World {
  const terrain = terrainOf(map);
  return {
    map,
    mode,
    terrain,
    random: new Random(seed),
    physics: new PhysicsWorld(terrain),
    targets: new TargetIndex(map.width, map.height),
    tick: 0,
    lastId: 0,
    lastShotId: 0,
    maxDelay: 0,
    ships: [],
    creatures: [],
    turrets: [],
    pickups: [],
    slowFields: [],
    warnings: [],
    projectiles: [],
    creatureQuota: { left: LIMITS.shotsOfAllCreatures },
    hits: [],
    events: [],
    launches: [],
  };
}

export function nextId(world: World): number {
  return ++world.lastId;
}

export function emitCue(world: World, name: CueName, at: Vec, subject = 0): void {
  world.events.push({ type: "cue", cue: name, tick: world.tick, x: at.x, y: at.y, subject });
}

export function takeEvents(world: World): GameEvent[] {
  const { events } = world;
  world.events = [];
  return events;
}

export function shipById(world: World, id: number): Ship | undefined {
  const actor = world.targets.byId.get(id);
  // Only living ships are targets.
  return actor?.actorType === "ship" ? actor : world.ships.find((ship) => ship.id === id);
}
