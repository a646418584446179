import type { Scenery } from "../../shared/protocol/state-layouts.ts";
import type { Placed } from "../../shared/world/states.ts";
import { lerp, lerpAngle } from "../../shared/world/vector.ts";

/** Both lists are in the order of their ids, so one pass pairs them up. */
function blendAll<T extends Placed>(from: readonly T[], to: readonly T[], blend: (a: T, b: T) => T): T[] {
  let index = 0;
  return from.map((a) => {
    while ((to[index]?.id ?? a.id) < a.id) index++;
    const b = to[index];
    return b?.id === a.id && b !== a ? blend(a, b) : a;
  });
}

/** The scenery `from`, with whatever moves taken a share of the way to where it is in `to`. */
export function blendScenery(from: Scenery, to: Scenery, share: number): Scenery {
  return {
    ships: blendAll(from.ships, to.ships, (a, b) =>
      // A respawn is not a journey.
      a.bornAt !== b.bornAt
        ? a
        : { ...a, x: lerp(a.x, b.x, share), y: lerp(a.y, b.y, share), aim: lerpAngle(a.aim, b.aim, share) },
    ),
    creatures: blendAll(from.creatures, to.creatures, (a, b) => ({
      ...a,
      x: lerp(a.x, b.x, share),
      y: lerp(a.y, b.y, share),
      facing: lerpAngle(a.facing, b.facing, share),
    })),
    turrets: blendAll(from.turrets, to.turrets, (a, b) => ({ ...a, aim: lerpAngle(a.aim, b.aim, share) })),
    pickups: from.pickups,
    fields: from.fields,
    warnings: from.warnings,
  };
}
