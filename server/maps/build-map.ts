import { basename, extname } from "node:path";
import type { Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { placePadsAndRoosts } from "./auto-placement.ts";
import { arenaBoundsOf, checkSize, declaredBounds, toArenaPoint } from "./bounds.ts";
import { coresOf } from "./cores.ts";
import type { Drawing } from "./drawing.ts";
import { MapGeometry } from "./map-geometry.ts";
import { markersOf, spawnsOf } from "./markers.ts";
import { pathsOf } from "./paths.ts";
import { type Precomputed, precompute } from "./prepare-map.ts";
import { modesOf, nameOf, noteUnknownProperties, paletteOf, scaleOf } from "./properties.ts";
import { checkReachability } from "./reachability.ts";
import type { FileSource } from "./tiled/file-source.ts";
import { readMapObjects } from "./tiled/layers.ts";
import type { TiledMap } from "./tiled/schema.ts";
import { printable } from "./validation/message-format.ts";
import { Problems } from "./validation/problems.ts";
import { wallPiecesOf } from "./walls.ts";

export interface BuiltMap {
  map: ArenaMap;
  /** Give this to `prepareMap` before a match is played on the map. */
  precomputed: Precomputed;
  /** Wall objects, and the rectangles that tiles merge into, before they are split into convex pieces. */
  wallObjectCount: number;
}

export interface BuildOptions {
  file: string;
  source: FileSource;
  /** Takes the place of the map's own `scale` property. */
  scale?: number;
  /**
   * Reads as the first release did: a wall tile fills its cell, a tile gives an object no class or properties, an
   * outline is taken not to touch itself, and an infinite map's arena is the box around what is drawn.
   */
  simplified?: boolean;
}

export interface Build {
  problems: Problems;
  drawing: Drawing | null;
  /** Null if there are errors. */
  built: BuiltMap | null;
}

/** Turns a Tiled map into the game's. It goes on past an error wherever it can, to find the others. */
export function buildMap(tiled: TiledMap, options: BuildOptions): Build {
  const build: Build = { problems: new Problems(), drawing: null, built: null };
  build.problems.attempt(() => fillIn(build, tiled, options));
  return build;
}

function fillIn(build: Build, tiled: TiledMap, options: BuildOptions): void {
  const { problems } = build;
  const { file, source, simplified = false, scale = scaleOf(tiled.properties) } = options;
  if (!tiled.infinite) checkSize(declaredBounds(tiled, scale));
  const objects = readMapObjects(tiled, { path: file, source, readsTiles: !simplified }, scale, problems);
  const bounds = arenaBoundsOf(tiled, objects, scale, !simplified);
  const geometry = new MapGeometry(bounds, wallPiecesOf(objects.walls, bounds, problems, !simplified));

  const spawns = problems.attempt(() => spawnsOf(objects, geometry)) ?? [];
  const [pads = [], roosts = [], sentries = []] = (["pads", "roosts", "sentries"] as const).map((kind) =>
    problems.attempt(() => markersOf(objects, kind, geometry)),
  );
  const cores = problems.attempt(() => coresOf(objects, geometry)) ?? [];
  const [core, secondCore] = cores.map(pointOf);
  const features = {
    walls: geometry.walls,
    spawns: spawns.map(({ x, y, team }) => ({ x, y, team })),
    pads: pads.map(pointOf),
    roosts: roosts.map(pointOf),
    sentries: sentries.map(pointOf),
    core: secondCore ? null : (core ?? null),
    ...(core && secondCore && { teamCores: [core, secondCore] as const }),
    paths: (core && problems.attempt(() => pathsOf(objects, secondCore ?? core, secondCore && core, geometry))) ?? [],
  };
  const refused = [...objects.walls, ...objects.paths]
    .filter((object) => problems.refused.has(object) || (!core && objects.paths.includes(object)))
    .map(({ kind, points }) =>
      [...points, ...(kind === "polygon" ? points.slice(0, 1) : [])].map((point) => toArenaPoint(point, bounds)),
    );
  build.drawing = { ...features, bounds, refused };
  const others = [...pads, ...roosts, ...cores];
  const isReachable = spawns.length > 0 && checkReachability(spawns, others, geometry, problems);

  const id = printable(basename(file, extname(file)));
  const modes = problems.attempt(() => modesOf(tiled.properties, objects.core.length));
  const name = problems.attempt(() => nameOf(tiled.properties, id));
  const palette = problems.attempt(() => paletteOf(tiled.properties));
  noteUnknownProperties(tiled.properties, problems);
  if (!isReachable || !modes || name === undefined || !palette || problems.errors.length > 0) return;

  if (modes.some(({ mapFeatures }) => mapFeatures.items) && (pads.length === 0 || roosts.length === 0)) {
    const chosen = placePadsAndRoosts(geometry, isReachable, spawns);
    if (pads.length === 0) features.pads = chosen.pads;
    if (roosts.length === 0) features.roosts = chosen.roosts;
    build.drawing = { ...features, bounds, refused };
  }
  const { width, height } = bounds;
  const map = { id, name, width, height, palette, modes: modes.map((mode) => mode.id), ...features };
  build.built = { map, precomputed: precompute(geometry), wallObjectCount: objects.walls.length };
}

function pointOf({ x, y }: Vec): Vec {
  return { x, y };
}
