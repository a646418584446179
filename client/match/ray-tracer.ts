import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Scenery } from "../../shared/protocol/state-layouts.ts";
import { ammoOf, isRay } from "../../shared/weapons/ammo.ts";
import { raysOf } from "../../shared/weapons/rays.ts";
import { enemiesOf } from "../../shared/world/sides.ts";
import type { Space } from "../../shared/world/space.ts";
import { Targets } from "../../shared/world/targets.ts";
import { terrainOf } from "../../shared/world/terrain.ts";
import { Track } from "../../shared/world/track.ts";
import { eachHittable } from "./hittable.ts";
import type { RayView } from "./view.ts";

/** Traces beams and lasers against things exactly where this frame draws them, so a ray ends on what it touches. */
export class RayTracer {
  private readonly space: Space;
  private readonly tracks: Track[] = [];

  constructor(map: ArenaMap) {
    this.space = { terrain: terrainOf(map), targets: new Targets(map.width, map.height) };
  }

  /** `tickOf` gives the whole tick that a ship is drawn at, which sets the phase of its laser's wave. */
  trace(scenery: Scenery, tickOf: (ship: number) => number): RayView[] {
    const firing = scenery.ships.filter(
      ({ alive, rayGrowth, weapon }) => alive && rayGrowth > 0 && isRay(ammoOf(weapon)),
    );
    if (firing.length > 0) this.pose(scenery);
    return firing.flatMap((ship) => {
      const ammo = ammoOf(ship.weapon);
      const outlook = { mask: enemiesOf(ship.side), when: 0, spared: 0 };
      return raysOf(this.space, ship, ammo, tickOf(ship.id), outlook).map(({ points, hit }, muzzle) => ({
        kind: ammo.flight as RayView["kind"],
        by: ship.id,
        muzzle,
        side: ship.side,
        parts: ammo.parts,
        points,
        growth: ship.rayGrowth,
        hit: hit && { target: hit.target?.id ?? 0, normal: Math.atan2(hit.normal.y, hit.normal.x) },
      }));
    });
  }

  private pose(scenery: Scenery): void {
    const { targets } = this.space;
    targets.byId.clear();
    eachHittable(scenery, ({ id, x, y }, radius, side) => {
      const track = this.tracks[targets.byId.size] ?? new Track();
      this.tracks[targets.byId.size] = track;
      targets.byId.set(id, { id, radius, side, track: track.restart(0, x, y) });
    });
    targets.reindex(0);
  }
}
