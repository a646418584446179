import { LIMITS } from "../../content/limits.ts";
import type { PartId } from "../../content/parts.ts";
import { EMBER_LIFETIME_SECONDS, SHIP } from "../../content/ship.ts";
import { ticks } from "../../core/time.ts";
import { distance, type Vec } from "../../core/vector.ts";
import { withPart } from "../weapons/weapon.ts";
import type { Pickup, Ship } from "../world/actors.ts";
import { emitCue, nextId, type World } from "../world/world.ts";

/** A dropped part never expires. */
export function dropPart(world: World, { x, y }: Vec, part: PartId): Pickup {
  const pickup = { id: nextId(world), x, y, part, embers: 0, endsAt: Number.POSITIVE_INFINITY };
  world.pickups.push(pickup);
  return pickup;
}

export function dropEmbers(world: World, { x, y }: Vec, embers: number): void {
  const heaps = world.pickups.filter(({ part }) => part === null);
  if (heaps.length >= LIMITS.emberHeaps) world.pickups = world.pickups.filter((pickup) => pickup !== heaps[0]);
  world.pickups.push({
    id: nextId(world),
    x,
    y,
    part: null,
    embers,
    endsAt: world.tick + ticks(EMBER_LIFETIME_SECONDS),
  });
}

/** False when the weapon refuses the part. */
export function givePart(world: World, ship: Ship, part: PartId): boolean {
  const weapon = withPart(ship.weapon, part);
  if (weapon === ship.weapon) return false;
  if (weapon.emitter !== ship.weapon.emitter) ship.rayGrowth = 0;
  ship.weapon = weapon;
  emitCue(world, "part", ship, ship.id);
  return true;
}

function tryCollect(world: World, ship: Ship, pickup: Pickup): boolean {
  if (pickup.part) return givePart(world, ship, pickup.part);
  ship.embers += pickup.embers;
  emitCue(world, "embers", pickup, ship.id);
  return true;
}

/** Nearest first. */
function shipsInReach({ ships }: World, pickup: Pickup): Ship[] {
  const reach = pickup.part ? SHIP.partReach : SHIP.emberReach;
  return ships
    .filter((ship) => ship.alive && distance(ship, pickup) <= reach)
    .sort((a, b) => distance(a, pickup) - distance(b, pickup));
}

export function collectPickups(world: World): void {
  world.pickups = world.pickups.filter(
    (pickup) =>
      pickup.endsAt > world.tick && !shipsInReach(world, pickup).some((ship) => tryCollect(world, ship, pickup)),
  );
}
