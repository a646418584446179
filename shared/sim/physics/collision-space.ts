import type { CircleCast } from "../../core/circle-cast.ts";
import type { Terrain } from "../../maps/terrain.ts";
import type { RewindQuery, TargetIndex } from "./target-index.ts";

/** What shots collide with. `World` implements it, and so does the client's copy of the world. */
export interface CollisionSpace {
  terrain: Terrain;
  targets: TargetIndex;
}

/** Finds the first wall or target that a cast hits. */
export function sweep(space: CollisionSpace, cast: CircleCast, query: RewindQuery): CircleCast {
  return space.targets.sweep(space.terrain.sweep(cast), query);
}
