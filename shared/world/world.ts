import { LIMITS } from "../content/limits.ts";
import type { Creature, Warning } from "../creatures/creature.ts";
import type { ArenaMap } from "../maps/arena-map.ts";
import type { ModeStatus } from "../modes/status.ts";
import type { Turret } from "../turrets/turret.ts";
import type { Landing } from "../weapons/impacts/impact.ts";
import type { Projectile, Quota } from "../weapons/projectiles.ts";
import { Bodies } from "./bodies.ts";
import type { CueName, GameEvent } from "./events.ts";
import type { Pickup } from "./pickups.ts";
import { Random } from "./random.ts";
import type { Ship } from "./ships.ts";
import type { Space } from "./space.ts";
import type { FieldState, Killer } from "./states.ts";
import { Targets } from "./targets.ts";
import { terrainOf } from "./terrain.ts";
import type { Vec } from "./vector.ts";

/** Whatever has health. */
export type Actor = Ship | Creature | Turret;

/** The rules that differ between Brawl, Holdout and the Workshop. */
export interface Mode {
  /** Replaced, never changed in place, so that a new object means news for the clients. */
  readonly status: ModeStatus;
  readonly lethalBats: boolean;
  /** Runs last in each step. */
  update(world: World): void;
  onDeath(world: World, victim: Actor, killer: Killer | null): void;
  onCoreHit?(world: World, damage: number): void;
}

export interface World extends Space {
  readonly map: ArenaMap;
  readonly mode: Mode;
  readonly random: Random;
  readonly bodies: Bodies;
  readonly targets: Targets<Actor>;
  tick: number;
  lastId: number;
  lastShotId: number;
  /** The greatest delay that any ship has had, which is how far back the targets are indexed. */
  deepestDelay: number;
  ships: Ship[];
  creatures: Creature[];
  turrets: Turret[];
  pickups: Pickup[];
  fields: FieldState[];
  warnings: Warning[];
  /** Oldest first. */
  projectiles: Projectile[];
  readonly creatureQuota: Quota;
  /** Projectiles and rays that met something this tick, and whose effects are yet to be dealt. */
  landings: Landing[];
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
    bodies: new Bodies(terrain),
    targets: new Targets(map.width, map.height),
    tick: 0,
    lastId: 0,
    lastShotId: 0,
    deepestDelay: 0,
    ships: [],
    creatures: [],
    turrets: [],
    pickups: [],
    fields: [],
    warnings: [],
    projectiles: [],
    creatureQuota: { left: LIMITS.shotsOfAllCreatures },
    landings: [],
    events: [],
    launches: [],
  };
}

export function nextId(world: World): number {
  return ++world.lastId;
}

export function cue(world: World, name: CueName, at: Vec, subject = 0): void {
  world.events.push({ type: "cue", cue: name, tick: world.tick, x: at.x, y: at.y, subject });
}

export function takeEvents(world: World): GameEvent[] {
  const { events } = world;
  world.events = [];
  return events;
}

/** Takes an actor out of the arena. Not even a shot that lives in the past can hit it any more. */
export function withdraw(world: World, actor: Actor): void {
  actor.alive = false;
  actor.track.until = Number.NEGATIVE_INFINITY;
  world.targets.byId.delete(actor.id);
  if (actor.what !== "turret") world.bodies.remove(actor);
  // New lists, so that a system which is going through the old one loses nobody.
  if (actor.what === "creature") world.creatures = world.creatures.filter((other) => other !== actor);
  if (actor.what === "turret") world.turrets = world.turrets.filter((other) => other !== actor);
}
