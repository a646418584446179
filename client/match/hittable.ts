import { CREATURES } from "../../shared/content/creatures.ts";
import { SHIP } from "../../shared/content/ship.ts";
import type { Side } from "../../shared/content/sides.ts";
import { turretRadius } from "../../shared/content/turrets.ts";
import type { Entities } from "../../shared/protocol/entity-layouts.ts";
import { type Entity, isUnderground } from "../../shared/sim/world/entity-states.ts";

/** Calls back for each entity that a shot can hit. */
export function eachHittable(
  entities: Entities,
  visit: (thing: Entity, radius: number, side: Side, isCreature: boolean) => void,
): void {
  for (const ship of entities.ships) if (ship.alive) visit(ship, SHIP.radius, ship.side, false);
  for (const creature of entities.creatures) {
    if (!isUnderground(creature)) visit(creature, CREATURES[creature.kind].radius, creature.side, true);
  }
  for (const turret of entities.turrets) visit(turret, turretRadius(turret.kind), turret.side, false);
}
