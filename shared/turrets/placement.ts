import { LIMITS } from "../content/limits.ts";
import { SHIP } from "../content/ship.ts";
import { BUILD_REACH, TURRET_ALLOWANCE, TURRET_RADIUS, TURRETS, type TurretKind } from "../content/turrets.ts";
import { type ArenaMap, CORE_RADIUS, PATH_HALF_WIDTH } from "../maps/arena-map.ts";
import type { ModeStatus } from "../modes/status.ts";
import type { Refusal } from "../protocol/commands.ts";
import type { ShipState, TurretState } from "../world/states.ts";
import { terrainOf } from "../world/terrain.ts";
import { distance, distanceToSegment, type Vec } from "../world/vector.ts";

/** What building depends on. A client has all of it, so its preview gives the server's answer before asking. */
export interface Site {
  map: ArenaMap;
  status: ModeStatus;
  ships: readonly ShipState[];
  turrets: readonly TurretState[];
}

function onPath(map: ArenaMap, spot: Vec): boolean {
  const clearance = PATH_HALF_WIDTH + TURRET_RADIUS;
  return map.paths.some((path) =>
    path.some((point, index) => distanceToSegment(spot, point, path[index + 1] ?? point) < clearance),
  );
}

function spotRefusal({ map, status, ships, turrets }: Site, spot: Vec): Refusal {
  const inside = spot.x > 0 && spot.y > 0 && spot.x < map.width && spot.y < map.height;
  if (!inside || terrainOf(map).overlaps(spot, TURRET_RADIUS)) return "That spot is in a wall.";
  if (status.mode !== "brawl") {
    if (map.core && distance(spot, map.core) < CORE_RADIUS + TURRET_RADIUS) return "That spot is on the core.";
    if (onPath(map, spot)) return "That spot is on a path.";
  }
  if (turrets.some((turret) => distance(spot, turret) < 2 * TURRET_RADIUS)) return "Another turret is in the way.";
  const blocked = ships.some((ship) => ship.alive && distance(spot, ship) < SHIP.radius + TURRET_RADIUS);
  return blocked ? "A ship is in the way." : null;
}

/** What stops a ship from building or upgrading at a spot. */
export function reachRefusal(status: ModeStatus, ship: ShipState, spot: Vec): Refusal {
  if (status.over) return "The match is over.";
  if (!ship.alive) return "Wait until your ship is back.";
  // Written so that NaN is refused too.
  return distance(ship, spot) <= BUILD_REACH ? null : "That is too far away.";
}

export function priceRefusal(ship: ShipState, cost: number): Refusal {
  const short = cost - ship.embers;
  return short > 0 ? `You need ${short} more ${short === 1 ? "ember" : "embers"}.` : null;
}

function countRefusal({ status, turrets }: Site, ship: ShipState): Refusal {
  const allowance = TURRET_ALLOWANCE[status.mode];
  if (turrets.filter(({ owner }) => owner === ship.id).length >= allowance) {
    return `You can have ${allowance} turrets. Sell one first.`;
  }
  return turrets.length >= LIMITS.turrets ? `The cavern holds ${LIMITS.turrets} turrets at most.` : null;
}

export function placementRefusal(site: Site, ship: ShipState, kind: TurretKind, spot: Vec): Refusal {
  return (
    reachRefusal(site.status, ship, spot) ??
    countRefusal(site, ship) ??
    spotRefusal(site, spot) ??
    priceRefusal(ship, TURRETS[kind].cost)
  );
}
