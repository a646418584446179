import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { terrainOf } from "../../shared/maps/terrain.ts";
import type { Entities } from "../../shared/protocol/entity-layouts.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import { PositionHistory } from "../../shared/sim/physics/position-history.ts";
import { type Target, TargetIndex } from "../../shared/sim/physics/target-index.ts";
import { raysOf } from "../../shared/sim/weapons/hitscan.ts";
import { isRay, weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";
import { eachHittable } from "./hittable.ts";
import type { RayView } from "./view.ts";

/** Traces beams and lasers against targets exactly where this frame draws them, so a ray ends on what it touches. */
export class HitscanViews {
  private readonly space: CollisionSpace;
  private readonly pool: Target[] = [];

  constructor(map: ArenaMap) {
    this.space = { terrain: terrainOf(map), targets: new TargetIndex(map.width, map.height) };
  }

  /** `tickOf` gives the whole tick that a ship is drawn at, which sets the phase of its laser's wave. */
  trace(entities: Entities, tickOf: (ship: number) => number): RayView[] {
    const firing = entities.ships.filter(
      ({ alive, rayGrowth, weapon }) => alive && rayGrowth > 0 && isRay(weaponStats(weapon)),
    );
    if (firing.length > 0) this.setTargets(entities);
    return firing.flatMap((ship) => {
      const stats = weaponStats(ship.weapon);
      const query = { friendlySide: ship.side, tick: 0, ignoredId: 0 };
      return raysOf(this.space, ship, stats, tickOf(ship.id), query).map(({ points, hit, strength }, muzzle) => ({
        kind: stats.flight as RayView["kind"],
        by: ship.id,
        muzzle,
        side: ship.side,
        parts: stats.parts,
        points,
        strength,
        growth: ship.rayGrowth,
        hit: hit && { target: hit.target?.id ?? 0, normal: Math.atan2(hit.normal.y, hit.normal.x) },
      }));
    });
  }

  private setTargets(entities: Entities): void {
    const { targets } = this.space;
    targets.byId.clear();
    eachHittable(entities, ({ id, x, y }, radius, side) => {
      // The index is far quicker to rebuild if it is given the same objects again.
      const slot = targets.byId.size;
      const known = this.pool[slot];
      const isSame = known?.id === id && known.side === side;
      const target = isSame ? known : { id, radius, side, history: known?.history ?? new PositionHistory() };
      target.history.reset(0, x, y);
      this.pool[slot] = target;
      targets.byId.set(id, target);
    });
    targets.reindex(0);
  }
}
