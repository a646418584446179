import type { CreatureKind } from "../creatures.ts";

/** Creatures of one kind that spawn one after another. Counts are for one ship. */
export interface WaveGroup {
  kind: CreatureKind;
  count: number;
  /** An index into the map's paths, modulo their number. `all` uses each path in turn. */
  path: number | "all";
  /** The first spawns `at` seconds into the wave, and the last `duration` seconds after that. */
  at: number;
  duration: number;
  /** They spawn this many pixels along the path from the core, instead of at its start. */
  fromCore?: number;
}

export interface Wave {
  title: string;
  groups: readonly WaveGroup[];
}

function group(count: number, kind: CreatureKind, path: WaveGroup["path"], at: number, duration: number): WaveGroup {
  return { kind, count, path, at, duration };
}

/** Each of the first ten waves introduces one creature or tactic. The last five combine them. */
export const WAVES: readonly Wave[] = [
  {
    title: "First stirrings",
    groups: [
      { ...group(3, "crawler", 0, 0, 3), fromCore: 900 },
      group(5, "crawler", 0, 0, 8),
      group(3, "bat", 0, 12, 2),
    ],
  },
  {
    title: "Wings in the dark",
    groups: [group(8, "crawler", 1, 0, 10), group(4, "bat", 1, 3, 1), group(5, "bat", 0, 12, 1)],
  },
  {
    title: "Quick feet",
    groups: [group(7, "crawler", 0, 0, 10), group(6, "swift-crawler", 0, 6, 3), group(6, "swift-crawler", 1, 15, 3)],
  },
  {
    title: "Hard shells",
    groups: [group(4, "armoured-crawler", 1, 0, 9), group(10, "crawler", "all", 4, 14), group(5, "bat", 0, 16, 1)],
  },
  {
    title: "The brood mother",
    groups: [group(1, "brood-mother", 0, 0, 0), group(10, "crawler", 1, 2, 18), group(6, "swift-crawler", 0, 14, 6)],
  },
  {
    title: "One becomes three",
    groups: [group(10, "splitting-crawler", "all", 0, 14), group(4, "splitting-bat", 2, 12, 6)],
  },
  {
    title: "The shrieking",
    groups: [
      group(12, "crawler", 2, 0, 12),
      group(8, "bat", "all", 3, 2),
      group(8, "swift-bat", 0, 11, 2),
      group(8, "swift-bat", 1, 19, 2),
    ],
  },
  {
    title: "Pincer",
    groups: [
      group(6, "armoured-crawler", 0, 0, 8),
      group(12, "crawler", 1, 3, 8),
      group(12, "swift-crawler", "all", 14, 5),
    ],
  },
  {
    title: "Iron wings",
    groups: [
      group(14, "crawler", "all", 0, 12),
      group(6, "armoured-bat", "all", 6, 10),
      group(9, "splitting-crawler", 2, 8, 8),
    ],
  },
  {
    title: "The prism",
    groups: [
      group(6, "armoured-crawler", 1, 0, 6),
      group(1, "prism", 1, 5, 0),
      group(14, "swift-crawler", "all", 10, 16),
      group(6, "bat", 0, 20, 2),
    ],
  },
  {
    title: "Stampede",
    groups: [
      group(14, "swift-crawler", 0, 0, 4),
      group(14, "swift-crawler", 1, 7, 4),
      group(24, "swift-crawler", "all", 15, 5),
      group(8, "swift-bat", "all", 20, 2),
    ],
  },
  {
    title: "The hatchery",
    groups: [
      group(22, "splitting-crawler", "all", 0, 16),
      group(14, "crawlerling", 2, 6, 4),
      group(7, "splitting-bat", "all", 12, 10),
    ],
  },
  {
    title: "Walking wall",
    groups: [
      group(10, "armoured-crawler", "all", 0, 12),
      group(14, "crawler", "all", 8, 10),
      group(6, "armoured-bat", 0, 20, 5),
    ],
  },
  {
    title: "The deep empties",
    groups: [
      group(7, "armoured-crawler", 2, 0, 8),
      group(20, "crawler", "all", 0, 16),
      group(8, "splitting-crawler", 1, 6, 10),
      group(14, "swift-crawler", 0, 17, 5),
      group(12, "bat", "all", 10, 14),
    ],
  },
  {
    title: "The burrower",
    groups: [
      group(1, "burrower", 0, 0, 0),
      group(8, "armoured-crawler", "all", 2, 12),
      group(10, "splitting-crawler", "all", 12, 14),
      group(16, "swift-crawler", "all", 26, 8),
      group(8, "swift-bat", "all", 30, 4),
    ],
  },
];
