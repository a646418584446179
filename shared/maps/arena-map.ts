import type { Team } from "../content/sides.ts";
import type { Vec } from "../core/vector.ts";

export const PALETTES = ["ember", "glacier", "verdant", "amethyst", "abyss"] as const;
export type PaletteName = (typeof PALETTES)[number];

/** Convex, wound either way. */
export type Polygon = readonly Vec[];

export interface Spawn extends Vec {
  /** The team that prefers it, or null for anyone. */
  team: Team | null;
}

/** A map as the game uses it: plain data, which the server sends to its clients as it is. */
export interface ArenaMap {
  /** Its file name, without the extension. */
  id: string;
  name: string;
  /** The arena runs from (0, 0) to here. Its edge is solid, and is not among the walls. */
  width: number;
  height: number;
  palette: PaletteName;
  /** The ids of the modes that can be played on it. */
  modes: readonly string[];
  /** They may touch and overlap: a concave shape is several of these. */
  walls: readonly Polygon[];
  spawns: readonly Spawn[];
  /** Where parts spawn, in a mode that uses the map's items. The same goes for roosts and sentries. */
  pads: readonly Vec[];
  /** Where bats spawn. They fly up from there to roost. */
  roosts: readonly Vec[];
  /** Positions of neutral turrets, which attack every ship. */
  sentries: readonly Vec[];
  /** The core, in a mode that defends one, and the paths that creatures follow from their spawn to it. */
  core: Vec | null;
  paths: readonly (readonly Vec[])[];
  /** The first and second team's cores, in a map that has these instead of `core`. Its paths run from first to second. */
  teamCores?: readonly [Vec, Vec] | undefined;
}

export const CORE_RADIUS = 56;
/** A path is kept clear of turrets for this far on each side of its line. */
export const PATH_HALF_WIDTH = 36;

export type WalledArea = Pick<ArenaMap, "walls" | "width" | "height">;
