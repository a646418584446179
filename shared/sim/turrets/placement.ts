import { LIMITS } from "../../content/limits.ts";
import { SHIP } from "../../content/ship.ts";
import { BUILD_REACH, TURRET_RADIUS, TURRETS, type TurretKind, turretRadius } from "../../content/turrets.ts";
import { distance, distanceToSegment, type Vec } from "../../core/vector.ts";
import { type ArenaMap, CORE_RADIUS, PATH_HALF_WIDTH } from "../../maps/arena-map.ts";
import { terrainOf } from "../../maps/terrain.ts";
import type { CreatureState, ShipState, TurretState } from "../world/entity-states.ts";
import type { Refusal } from "../world/refusal.ts";
import type { BuildRules, ModeStatus } from "../world/world.ts";

/** The inputs of the placement check. A client has all of them, so its preview runs the same check as the server. */
export interface BuildContext {
  map: ArenaMap;
  status: ModeStatus;
  buildRules: BuildRules;
  ships: readonly ShipState[];
  creatures: readonly CreatureState[];
  turrets: readonly TurretState[];
}

function onPath(map: ArenaMap, spot: Vec): boolean {
  const clearance = PATH_HALF_WIDTH + TURRET_RADIUS;
  return map.paths.some((path) =>
    path.some((point, index) => distanceToSegment(spot, point, path[index + 1] ?? point) < clearance),
  );
}

function spotRefusal({ map, buildRules, ships, turrets }: BuildContext, spot: Vec): Refusal {
  const inside = spot.x > 0 && spot.y > 0 && spot.x < map.width && spot.y < map.height;
  if (!inside || terrainOf(map).overlaps(spot, TURRET_RADIUS)) return "in-wall";
  if (buildRules.keepPathsClear) {
    if (map.core && distance(spot, map.core) < CORE_RADIUS + TURRET_RADIUS) return "on-core";
    if (onPath(map, spot)) return "on-path";
  }
  if (turrets.some((turret) => distance(spot, turret) < TURRET_RADIUS + turretRadius(turret.kind)))
    return "turret-in-way";
  const blocked = ships.some((ship) => ship.alive && distance(spot, ship) < SHIP.radius + TURRET_RADIUS);
  return blocked ? "ship-in-way" : null;
}

/** What stops a ship from building or upgrading at a spot. */
export function reachRefusal(status: ModeStatus, ship: ShipState, spot: Vec): Refusal {
  if (status.over) return "match-over";
  if (!ship.alive) return "ship-down";
  // Written so that NaN is refused too.
  return distance(ship, spot) <= BUILD_REACH ? null : "too-far";
}

export function priceRefusal(ship: ShipState, cost: number): Refusal {
  const missing = cost - ship.embers;
  return missing > 0 ? `need-embers:${missing}` : null;
}

function countRefusal({ buildRules, turrets }: BuildContext, ship: ShipState): Refusal {
  const limit = buildRules.turretsPerShip;
  if (turrets.filter(({ owner }) => owner === ship.id).length >= limit) {
    return `own-turret-limit:${limit}`;
  }
  return turrets.length >= LIMITS.turrets ? `turret-limit:${LIMITS.turrets}` : null;
}

export function placementRefusal(context: BuildContext, ship: ShipState, kind: TurretKind, spot: Vec): Refusal {
  return (
    reachRefusal(context.status, ship, spot) ??
    countRefusal(context, ship) ??
    context.buildRules.territoryRefusal?.(context, ship.side, spot) ??
    spotRefusal(context, spot) ??
    priceRefusal(ship, TURRETS[kind].cost)
  );
}
