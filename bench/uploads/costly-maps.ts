// Maps that are as costly as an upload may be, each in a different way.

import { gzipSync } from "node:zlib";
import { COST_LIMITS } from "../../server/uploads/cost-limits.ts";
import { readUpload } from "../../server/uploads/read-upload.ts";
import type { UploadResult } from "../../server/uploads/upload-result.ts";
import { pointAlong, type Vec } from "../../shared/core/vector.ts";
import { rectangle } from "../../shared/maps/terrain.ts";
import { bundleOf, type UploadFile } from "../../shared/protocol/uploads/bundle.ts";

type Outline = readonly Vec[];

interface Family {
  width: number;
  height: number;
  /** The walls for a count. A higher count is more costly. */
  walls(count: number): Outline[];
}

export interface CostlyMap extends NonNullable<UploadResult["accepted"]> {
  family: string;
  files: UploadFile[];
}

const SIDE = Math.sqrt(COST_LIMITS.area);
const SQUARE = { width: SIDE, height: SIDE };
/** The top of each map is left open for the core and its path. */
const TOP = 200;
const ORIGIN = { x: 0, y: 0 };

const times = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, i) => make(i));
const ring = (centre: Vec, radius: number, corners: number): Outline =>
  times(corners, (i) => pointAlong(centre, (2 * Math.PI * i) / corners, radius));
const onGrid = (index: number, columns: number, step: number): Vec => ({
  x: 150 + (index % columns) * step,
  y: TOP + 60 + Math.floor(index / columns) * step,
});

/** Upright walls that leave a gap at alternate ends, so that every way is long. */
const maze = (width: number, height: number): Family => ({
  ...{ width, height },
  walls: (count) =>
    times(count, (i) => {
      const x = ((i + 1) * width) / (count + 1);
      return rectangle(x, i % 2 ? TOP + 100 : TOP, x + 4, i % 2 ? height : height - 100);
    }),
});

const FAMILIES: Record<string, Family> = {
  maze: maze(SIDE, SIDE),
  longMaze: maze(8000, COST_LIMITS.area / 8000),
  scatteredRocks: { ...SQUARE, walls: (count) => times(count, (i) => ring(onGrid(i, 25, 150), 30, 5)) },
  diagonalSlivers: {
    ...SQUARE,
    walls: (count) =>
      times(count, (i) => [
        { x: 150 + i * 8, y: TOP },
        { x: 153 + i * 8, y: TOP },
        { x: SIDE - 500 + i * 8, y: SIDE - 200 },
      ]),
  },
  // The small maps keep every ship, shot and creature among the walls.
  gravel: { width: 900, height: 900, walls: (count) => times(count, (i) => ring(onGrid(i, 25, 23), 3, 5)) },
  stackedPillars: {
    ...{ width: 900, height: 900 },
    walls: (count) => times(count, (i) => ring(onGrid(i % 25, 5, 128), 12 + i / 25, 5)),
  },
  roundPillars: {
    ...{ width: 1200, height: 1200 },
    walls: (count) => times(count, (i) => ring(onGrid(i, 7, 128), 36, COST_LIMITS.cornersInPiece)),
  },
  stackedDiscs: {
    ...{ width: 1600, height: 1700 },
    walls: (count) => times(count, (i) => ring({ x: 800, y: 900 }, 650 - i, COST_LIMITS.cornersInPiece)),
  },
};

function filesOf({ width, height, walls }: Family, count: number): UploadFile[] {
  const layer = (name: string, objects: object[]): object => ({ type: "objectgroup", name, objects });
  const edges = (length: number): Vec[] =>
    times(length, (i) => ({ x: i % 2 ? 40 : width - 40, y: TOP + ((height - TOP - 40) * i) / length }));
  const core = { x: width / 2, y: TOP / 2 };
  const layers = [
    layer(
      "walls",
      walls(count).map((polygon) => ({ ...ORIGIN, polygon })),
    ),
    ...[layer("spawns", edges(16)), layer("pads", edges(32)), layer("roosts", edges(64))],
    ...[layer("sentries", edges(16)), layer("core", [core])],
    layer(
      "paths",
      times(8, (i) => ({ ...ORIGIN, polyline: [{ x: i % 2 ? 60 : width - 60, y: core.y }, core] })),
    ),
  ];
  const map = { type: "map", orientation: "orthogonal", width, height, tilewidth: 1, tileheight: 1, layers };
  return [{ path: "costly.tmj", bytes: Buffer.from(JSON.stringify(map)) }];
}

/** For each family, the map with the highest count that an upload may have, found by bisection. */
export function costlyMaps(): CostlyMap[] {
  return Object.entries(FAMILIES).map(([name, family]) => {
    let best: CostlyMap | undefined;
    for (let [low, high] = [0, COST_LIMITS.pieces + 1]; high - low > 1; ) {
      const count = Math.min(2 * low + 16, (low + high) >> 1);
      const files = filesOf(family, count);
      const { accepted } = readUpload(gzipSync(bundleOf(files)));
      if (accepted) [low, best] = [count, { ...accepted, family: name, files }];
      else high = count;
    }
    if (!best) throw new Error(`No map of the family ${name} was accepted.`);
    return best;
  });
}
