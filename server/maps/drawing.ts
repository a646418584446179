import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Bounds } from "./bounds.ts";

/** As much of a map as was understood, in the arena's coordinates. */
export interface Drawing
  extends Pick<ArenaMap, "walls" | "spawns" | "pads" | "roosts" | "sentries" | "core" | "paths"> {
  bounds: Bounds;
}
