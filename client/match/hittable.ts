import { CREATURES } from "../../shared/content/creatures.ts";
import { SHIP } from "../../shared/content/ship.ts";
import { TURRET_RADIUS } from "../../shared/content/turrets.ts";
import type { Scenery } from "../../shared/protocol/state-layouts.ts";
import { CAVERN, type Side } from "../../shared/world/sides.ts";
import type { Placed } from "../../shared/world/states.ts";

/** Calls back for each thing in some scenery that a shot can hit. */
export function eachHittable(scenery: Scenery, visit: (thing: Placed, radius: number, side: Side) => void): void {
  for (const ship of scenery.ships) if (ship.alive) visit(ship, SHIP.radius, ship.side);
  for (const creature of scenery.creatures) visit(creature, CREATURES[creature.kind].radius, CAVERN);
  for (const turret of scenery.turrets) visit(turret, TURRET_RADIUS, turret.side);
}
