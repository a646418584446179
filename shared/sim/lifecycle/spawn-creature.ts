import { CREATURES, type CreatureKind, OFFSPRING_SPEED, WARNING_SECONDS } from "../../content/creatures.ts";
import { LIMITS } from "../../content/limits.ts";
import { SHIP } from "../../content/ship.ts";
import { CAVERN } from "../../content/sides.ts";
import { withFractions } from "../../core/fractional-fields.ts";
import { ticks } from "../../core/time.ts";
import type { Vec } from "../../core/vector.ts";
import { PositionHistory } from "../physics/position-history.ts";
import type { Creature, SpawnOptions, SpawnWarning } from "../world/actors.ts";
import type { Killer } from "../world/entity-states.ts";
import { emitCue, nextId, type World } from "../world/world.ts";

/** A physics body is never wider than a ship, so that a boss fits through any gap that a ship does. */
const MAX_BODY_RADIUS = SHIP.radius;
const FRACTIONAL = ["x", "y", "vx", "vy", "facing", "health", "maxHealth", "toughness", "strength"] as const;

export function hasRoomForCreature(world: World): boolean {
  return world.creatures.length + world.warnings.length < LIMITS.creatures;
}

export function killerOf(creature: Creature): Killer {
  return { ship: 0, name: CREATURES[creature.kind].name, cause: "creature", parts: [] };
}

/** From now on it can be hit, and collides. The prism floats over everything, so it collides with nothing. */
export function addBody(world: World, creature: Creature): void {
  const { body, radius } = CREATURES[creature.kind];
  creature.history.reset(world.tick, creature.x, creature.y);
  world.targets.byId.set(creature.id, creature);
  if (body !== "prism")
    world.physics.add(creature, body === "bat" ? "flyer" : "walker", Math.min(radius, MAX_BODY_RADIUS));
}

/** Adds a creature immediately. Use `announceCreature` to warn the players first. */
export function addCreature(world: World, kind: CreatureKind, { x, y }: Vec, options: SpawnOptions = {}): Creature {
  const { route = [], toughness = 1, side = CAVERN, strength = 1 } = options;
  const { body, radius, health } = CREATURES[kind];
  const spot = { x, y };
  const creature: Creature = {
    actorType: "creature",
    id: nextId(world),
    x,
    y,
    vx: 0,
    vy: 0,
    radius,
    side,
    isCreature: true,
    history: new PositionHistory(),
    kind,
    alive: true,
    health: health * toughness,
    maxHealth: health * toughness,
    toughness,
    strength,
    facing: 0,
    activity: body === "bat" ? "returning" : "idle",
    attack: null,
    strike: null,
    slowed: false,
    route,
    waypoint: 0,
    progress: { gap: Infinity, stalledTicks: 0 },
    steering: { goal: null, x, y, expiresAt: 0 },
    target: null,
    opponent: null,
    biteAt: 0,
    coreAttackAt: 0,
    attackState: {
      attacks: 0,
      nextAt: 0,
      volleys: 0,
      turn: 0,
      struck: [],
      enraged: false,
      home: spot,
      destination: spot,
      digAt: 0,
    },
  };
  world.creatures.push(withFractions(creature, FRACTIONAL));
  addBody(world, creature);
  return creature;
}

/** Adds a spawn warning, after which the creature spawns. False at the creature limit. */
export function announceCreature(world: World, kind: CreatureKind, { x, y }: Vec, options: SpawnOptions = {}): boolean {
  if (!hasRoomForCreature(world)) return false;
  const endsAt = world.tick + ticks(WARNING_SECONDS);
  world.warnings.push({ id: nextId(world), x, y, kind, beganAt: world.tick, endsAt, options });
  emitCue(world, "warning", { x, y });
  return true;
}

export function spawnAnnouncedCreatures(world: World): void {
  while (world.warnings[0] && world.warnings[0].endsAt <= world.tick) {
    const warning = world.warnings.shift() as SpawnWarning;
    addCreature(world, warning.kind, warning, warning.options);
  }
}

/** Offspring inherit their parent's side, toughness and strength, and the rest of its route. */
export function offspringOptions({ route, waypoint, toughness, side, strength }: Creature): SpawnOptions {
  return { route: route.slice(Math.min(waypoint, route.length - 1)), toughness, side, strength };
}

export function spawnOffspring(world: World, parent: Creature): void {
  const { splits } = CREATURES[parent.kind];
  for (let index = 0; splits && index < splits.count && hasRoomForCreature(world); index++) {
    const child = addCreature(world, splits.kind, parent, offspringOptions(parent));
    const angle = parent.facing + (index * 2 * Math.PI) / splits.count;
    child.vx = Math.cos(angle) * OFFSPRING_SPEED;
    child.vy = Math.sin(angle) * OFFSPRING_SPEED;
    child.biteAt = world.tick + ticks(WARNING_SECONDS);
  }
}
