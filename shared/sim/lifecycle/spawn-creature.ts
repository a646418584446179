import { CREATURES, type CreatureKind, OFFSPRING_SPEED, WARNING_SECONDS } from "../../content/creatures.ts";
import { LIMITS } from "../../content/limits.ts";
import { SHIP } from "../../content/ship.ts";
import { CAVERN } from "../../content/sides.ts";
import { ticks } from "../../core/time.ts";
import type { Vec } from "../../core/vector.ts";
import { PositionHistory } from "../physics/position-history.ts";
import type { Creature, SpawnOptions, SpawnWarning } from "../world/actors.ts";
import type { Killer } from "../world/entity-states.ts";
import { emitCue, nextId, type World } from "../world/world.ts";

/** A bigger creature squeezes through whatever a ship can, so that no map can trap a boss. */
const WIDEST_BODY = SHIP.radius;

export function hasRoomForCreature(world: World): boolean {
  return world.creatures.length + world.warnings.length < LIMITS.creatures;
}

export function killerOf(creature: Creature): Killer {
  return { ship: 0, name: CREATURES[creature.kind].name, cause: "creature", parts: [] };
}

/** Puts a creature down at once. In play, creatures come through `announceCreature`. */
export function addCreature(world: World, kind: CreatureKind, { x, y }: Vec, options: SpawnOptions = {}): Creature {
  const { route = [], toughness = 1 } = options;
  const { body, radius, health } = CREATURES[kind];
  const creature: Creature = {
    actorType: "creature",
    id: nextId(world),
    x,
    y,
    vx: 0,
    vy: 0,
    radius,
    side: CAVERN,
    history: new PositionHistory().reset(world.tick, x, y),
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
    coreAttackAt: 0,
    routine: { attacks: 0, volleys: 0, nextAt: 0 },
  };
  world.creatures.push(creature);
  world.targets.byId.set(creature.id, creature);
  world.physics.add(creature, body === "bat" ? "flyer" : "walker", Math.min(radius, WIDEST_BODY));
  return creature;
}

/** Marks the spot, and brings the creature shortly after. False when the room is full of creatures. */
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

/** The upbringing of a creature's young, who carry on from where it has got to. */
export function offspringOptions({ route, waypoint, toughness }: Creature): SpawnOptions {
  return { route: route.slice(Math.min(waypoint, route.length - 1)), toughness };
}

export function spawnOffspring(world: World, parent: Creature): void {
  const { splits } = CREATURES[parent.kind];
  for (let index = 0; splits && index < splits.count && hasRoomForCreature(world); index++) {
    const young = addCreature(world, splits.kind, parent, offspringOptions(parent));
    const angle = parent.facing + (index * 2 * Math.PI) / splits.count;
    young.vx = Math.cos(angle) * OFFSPRING_SPEED;
    young.vy = Math.sin(angle) * OFFSPRING_SPEED;
    young.biteAt = world.tick + ticks(WARNING_SECONDS);
  }
}
