import { distance, length, type Vec } from "../../core/vector.ts";
import type { Ship } from "../world/actors.ts";
import type { World } from "../world/world.ts";

export function withinSight(eye: Vec, target: Vec, range: number): boolean {
  return length(target.x - eye.x, target.y - eye.y) < range;
}

/** The nearest ship in range that no wall hides. A ship that has just arrived is left alone. */
export function findPrey(world: World, eye: Vec, range: number): Ship | null {
  let prey: Ship | null = null;
  let reach = range;
  for (const ship of world.ships) {
    if (!ship.alive || ship.shielded || !withinSight(eye, ship, reach) || !world.terrain.isClear(eye, ship)) continue;
    prey = ship;
    reach = distance(eye, ship);
  }
  return prey;
}
