import type { CircleCast } from "../../core/circle-cast.ts";
import type { Terrain } from "../../maps/terrain.ts";
import type { RewindQuery, TargetIndex } from "./target-index.ts";

/** All that a shot needs to know. The world is one, and so is a client's picture of it. */
export interface CollisionSpace {
  terrain: Terrain;
  targets: TargetIndex;
}

/** Finds the first wall or target that a cast touches. */
export function sweep(space: CollisionSpace, cast: CircleCast, query: RewindQuery): CircleCast {
  return space.targets.sweep(space.terrain.sweep(cast), query);
}
