import type { Side } from "../../content/sides.ts";
import { distance, length, type Vec } from "../../core/vector.ts";
import type { Ship } from "../world/actors.ts";
import type { World } from "../world/world.ts";

export function withinSight(eye: Vec, target: Vec, range: number): boolean {
  return length(target.x - eye.x, target.y - eye.y) < range;
}

/** The nearest unshielded enemy ship in range and in line of sight. */
export function findVisibleShip(world: World, eye: Vec & { side: Side }, range: number): Ship | null {
  let nearest: Ship | null = null;
  let reach = range;
  for (const ship of world.ships) {
    if (!ship.alive || ship.shielded || ship.side === eye.side) continue;
    if (!withinSight(eye, ship, reach) || !world.terrain.isClear(eye, ship)) continue;
    nearest = ship;
    reach = distance(eye, ship);
  }
  return nearest;
}
