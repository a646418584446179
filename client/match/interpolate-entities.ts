import { lerp, lerpAngle } from "../../shared/core/vector.ts";
import type { Entities } from "../../shared/protocol/entity-layouts.ts";
import type { Entity } from "../../shared/sim/world/entity-states.ts";

/** Both lists are in the order of their ids, so one pass pairs them up. */
function interpolateList<T extends Entity>(from: readonly T[], to: readonly T[], blend: (a: T, b: T) => T): T[] {
  let index = 0;
  return from.map((a) => {
    while ((to[index]?.id ?? a.id) < a.id) index++;
    const b = to[index];
    return b?.id === a.id && b !== a ? blend(a, b) : a;
  });
}

/** The entities of `from`, each moved `share` of the way to its position in `to`. */
export function interpolateEntities(from: Entities, to: Entities, share: number): Entities {
  return {
    ships: interpolateList(from.ships, to.ships, (a, b) =>
      // Don't interpolate across a respawn, or the ship would slide to its spawn point.
      a.spawnedAt !== b.spawnedAt
        ? a
        : { ...a, x: lerp(a.x, b.x, share), y: lerp(a.y, b.y, share), aim: lerpAngle(a.aim, b.aim, share) },
    ),
    creatures: interpolateList(from.creatures, to.creatures, (a, b) => ({
      ...a,
      x: lerp(a.x, b.x, share),
      y: lerp(a.y, b.y, share),
      facing: lerpAngle(a.facing, b.facing, share),
    })),
    turrets: interpolateList(from.turrets, to.turrets, (a, b) => ({ ...a, aim: lerpAngle(a.aim, b.aim, share) })),
    pickups: from.pickups,
    slowFields: from.slowFields,
    warnings: from.warnings,
  };
}
