import type { Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Bounds } from "./bounds.ts";

/** As much of a map as was understood, in the arena's coordinates. */
export interface Drawing
  extends Pick<ArenaMap, "walls" | "spawns" | "pads" | "roosts" | "sentries" | "core" | "teamCores" | "paths"> {
  bounds: Bounds;
  /** The outlines of the walls and paths that have errors. */
  refused: Vec[][];
}
