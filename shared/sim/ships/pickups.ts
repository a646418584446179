import { LIMITS } from "../../content/limits.ts";
import type { PartId } from "../../content/parts.ts";
import { EMBER_LIFETIME_SECONDS, SHIP } from "../../content/ship.ts";
import { ticks } from "../../core/time.ts";
import { length, type Vec } from "../../core/vector.ts";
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

function gapBetween(ship: Ship, pickup: Pickup): number {
  return length(ship.x - pickup.x, ship.y - pickup.y);
}

/** Offers a pickup to the ships in reach, nearest first. True if one takes it. */
function offerPickup(world: World, pickup: Pickup): boolean {
  const reach = pickup.part ? SHIP.partReach : SHIP.emberReach;
  let inReach: Ship[] | undefined;
  for (const ship of world.ships) {
    if (Math.abs(ship.x - pickup.x) > reach || !ship.alive || gapBetween(ship, pickup) > reach) continue;
    inReach = [...(inReach ?? []), ship];
  }
  if (!inReach) return false;
  inReach.sort((a, b) => gapBetween(a, pickup) - gapBetween(b, pickup));
  return inReach.some((ship) => tryCollect(world, ship, pickup));
}

export function collectPickups(world: World): void {
  world.pickups = world.pickups.filter((pickup) => pickup.endsAt > world.tick && !offerPickup(world, pickup));
}
