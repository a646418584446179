import { CAVERN, FIRST_SOLO_SIDE } from "../../shared/content/sides.ts";
import type { CircleCast } from "../../shared/core/circle-cast.ts";
import { rectangle, Terrain } from "../../shared/maps/terrain.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import { PositionHistory } from "../../shared/sim/physics/position-history.ts";
import { type RewindQuery, TargetIndex } from "../../shared/sim/physics/target-index.ts";
import type { Obstacles } from "./case-format.ts";

/** The size of the spatial grids. Obstacles outside them are still found. */
const GRID_EXTENT = 2048;

export interface ObstacleSpace extends CollisionSpace {
  query: RewindQuery;
  /** The case's own id of what a cast touched, or "". */
  caseIdOf(hit: { target: CircleCast["target"]; wall: number } | null): string;
}

export function createObstacleSpace({ targets: circles, walls }: Obstacles): ObstacleSpace {
  const polygons = walls.map(({ min, max }) => rectangle(min.x, min.y, max.x, max.y));
  const targets = new TargetIndex(GRID_EXTENT, GRID_EXTENT);
  circles.forEach(({ position, radius }, index) => {
    const id = index + 1;
    targets.byId.set(id, { id, radius, side: CAVERN, history: new PositionHistory().reset(0, position.x, position.y) });
  });
  targets.reindex(0);
  return {
    terrain: new Terrain(polygons, GRID_EXTENT, GRID_EXTENT),
    targets,
    query: { friendlySide: FIRST_SOLO_SIDE, tick: 0, ignoredId: 0 },
    caseIdOf: (hit) => (hit?.target ? circles[hit.target.id - 1] : walls[hit?.wall ?? -1])?.id ?? "",
  };
}
