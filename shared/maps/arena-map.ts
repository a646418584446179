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
  /** Its file's name, without the ending. */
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
  /** Where parts appear in a Brawl. */
  pads: readonly Vec[];
  /** Where bats appear in a Brawl. They fly up from there to roost. */
  roosts: readonly Vec[];
  /** Turrets of the cavern's own, hostile to every ship, in a Brawl. */
  sentries: readonly Vec[];
  /** What Holdout defends, and the crawlers' ways to it, each from its mouth to the core. */
  core: Vec | null;
  paths: readonly (readonly Vec[])[];
}

export const CORE_RADIUS = 56;
/** A path is kept clear of turrets for this far on each side of its line. */
export const PATH_HALF_WIDTH = 36;
