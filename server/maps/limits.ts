/** What a map may hold. A small file can describe a vast map, so each size is checked before it is spent. */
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
  pointsInShape: 500,
  /** The convex pieces that the walls are cut into. Each costs the simulation time. */
  pieces: 1500,
  /** Of each kind. */
  markers: { spawns: 128, pads: 32, roosts: 64, sentries: 16 },
  paths: 8,
  /** The templates and tilesets that one map names. */
  linkedFiles: 50,
  nameLength: 40,
  /** Read from a host's folder. */
  maps: 100,
} as const;

/** The newest value of a map's `format` property that this version reads. */
export const MAP_FORMAT = 1;
