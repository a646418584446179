import type { Cast } from "./cast.ts";
import type { Outlook, Targets } from "./targets.ts";
import type { Terrain } from "./terrain.ts";

/** All that a shot needs to know. The world is one, and so is a client's picture of it. */
export interface Space {
  terrain: Terrain;
  targets: Targets;
}

/** Finds the first wall or target that a cast touches. */
export function sweep(space: Space, cast: Cast, outlook: Outlook): Cast {
  return space.targets.sweep(space.terrain.sweep(cast), outlook);
}
