/** A small file can describe a huge map, so each limit is checked before the memory or time is used. */
export const MAP_LIMITS = {
  fileBytes: 4 * 1024 * 1024,
  /** Pixels along each side. */
  minSide: 200,
  maxSide: 8000,
  /** Across all the wall layers. */
  tiles: 1024 * 1024,
  layers: 200,
  objects: 2000,
  points: 20_000,
  pointsPerObject: 500,
  /** The convex pieces that the walls are cut into. Each costs the simulation time. */
  pieces: 1500,
  /** The most markers of each kind. */
  markers: { spawns: 128, pads: 32, roosts: 64, sentries: 16 },
  paths: 8,
  /** In a map with a core for each team: the most paths, and the least distance between the cores. */
  lanes: 3,
  minCoreDistance: 1200,
  /** The templates and tilesets that one map refers to. */
  externalFiles: 50,
  nameLength: 40,
  scale: { min: 0.1, max: 20 },
  /** The most maps that are read from a host's folder. */
  maps: 100,
} as const;

/** The newest value of a map's `format` property that this version reads. */
export const MAP_FORMAT = 1;
