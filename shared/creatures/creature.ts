import { CREATURES, type CreatureKind, WARNING_SECONDS } from "../content/creatures.ts";
import { LIMITS } from "../content/limits.ts";
import { SHIP } from "../content/ship.ts";
import type { Ship } from "../world/ships.ts";
import { CAVERN } from "../world/sides.ts";
import type { CreatureState, Killer, WarningState } from "../world/states.ts";
import type { Velocity } from "../world/steering.ts";
import type { Target } from "../world/targets.ts";
import { ticks } from "../world/time.ts";
import { Track } from "../world/track.ts";
import type { Vec } from "../world/vector.ts";
import { cue, nextId, type World } from "../world/world.ts";

/** How a creature is brought up. */
export interface Upbringing {
  /** The waypoints that it follows to the core whenever it has nothing to chase. */
  route?: readonly Vec[];
  /** A factor on its health. */
  toughness?: number;
}

export interface Creature extends CreatureState, Velocity, Target {
  readonly what: "creature";
  id: number;
  alive: boolean;
  readonly toughness: number;
  readonly route: readonly Vec[];
  /** The index of the waypoint that it is making for. */
  waypoint: number;
  prey: Ship | null;
  /** The first tick at which it may bite, and at which it may gnaw the core. */
  biteAt: number;
  gnawAt: number;
  /** A boss's routine: how many attacks she has made, the volleys left in this one, and the tick of her next move. */
  readonly routine: { attacks: number; volleys: number; nextAt: number };
}

export interface Warning extends WarningState {
  upbringing: Upbringing;
}

/** A bigger creature squeezes through whatever a ship can, so that no map can trap a boss. */
const WIDEST_BODY = SHIP.radius;
const YOUNG_SCATTER_SPEED = 260;

export function hasRoomForCreature(world: World): boolean {
  return world.creatures.length + world.warnings.length < LIMITS.creatures;
}

export function killerOf(creature: Creature): Killer {
  return { ship: 0, name: CREATURES[creature.kind].name, means: "creature", parts: [] };
}

/** Puts a creature down at once. In play, creatures come through `announceCreature`. */
export function addCreature(world: World, kind: CreatureKind, { x, y }: Vec, upbringing: Upbringing = {}): Creature {
  const { route = [], toughness = 1 } = upbringing;
  const { body, radius, health } = CREATURES[kind];
  const creature: Creature = {
    what: "creature",
    id: nextId(world),
    x,
    y,
    vx: 0,
    vy: 0,
    radius,
    side: CAVERN,
    track: new Track().restart(world.tick, x, y),
    kind,
    alive: true,
    health: health * toughness,
    maxHealth: health * toughness,
    toughness,
    facing: 0,
    activity: body === "bat" ? "returning" : "idle",
    attack: null,
    slowed: false,
    route,
    waypoint: 0,
    prey: null,
    biteAt: 0,
    gnawAt: 0,
    routine: { attacks: 0, volleys: 0, nextAt: 0 },
  };
  world.creatures.push(creature);
  world.targets.byId.set(creature.id, creature);
  world.bodies.add(creature, body === "bat" ? "flyer" : "walker", Math.min(radius, WIDEST_BODY));
  return creature;
}

/** Marks the spot, and brings the creature shortly after. False when the room is full of creatures. */
export function announceCreature(
  world: World,
  kind: CreatureKind,
  { x, y }: Vec,
  upbringing: Upbringing = {},
): boolean {
  if (!hasRoomForCreature(world)) return false;
  const endsAt = world.tick + ticks(WARNING_SECONDS);
  world.warnings.push({ id: nextId(world), x, y, kind, beganAt: world.tick, endsAt, upbringing });
  cue(world, "warning", { x, y });
  return true;
}

export function hatchCreatures(world: World): void {
  while (world.warnings[0] && world.warnings[0].endsAt <= world.tick) {
    const warning = world.warnings.shift() as Warning;
    addCreature(world, warning.kind, warning, warning.upbringing);
  }
}

/** The upbringing of a creature's young, who carry on from where it has got to. */
export function inheritance({ route, waypoint, toughness }: Creature): Upbringing {
  return { route: route.slice(Math.min(waypoint, route.length - 1)), toughness };
}

export function releaseYoung(world: World, parent: Creature): void {
  const { splits } = CREATURES[parent.kind];
  for (let index = 0; splits && index < splits.count && hasRoomForCreature(world); index++) {
    const young = addCreature(world, splits.kind, parent, inheritance(parent));
    const angle = parent.facing + (index * 2 * Math.PI) / splits.count;
    young.vx = Math.cos(angle) * YOUNG_SCATTER_SPEED;
    young.vy = Math.sin(angle) * YOUNG_SCATTER_SPEED;
    young.biteAt = world.tick + ticks(WARNING_SECONDS);
  }
}
