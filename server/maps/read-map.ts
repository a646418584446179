import { basename, extname } from "node:path";
import type { Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { placePadsAndRoosts } from "./auto-placement.ts";
import { arenaBoundsOf, checkSize, declaredBounds } from "./bounds.ts";
import type { Drawing } from "./drawing.ts";
import { MapGeometry } from "./map-geometry.ts";
import { markersOf, spawnsOf } from "./markers.ts";
import { coreOf, pathsOf } from "./paths.ts";
import { checkFormat, modesOf, nameOf, noteUnknownProperties, paletteOf } from "./properties.ts";
import { checkReachability } from "./reachability.ts";
import { type FileSource, readFromDisk } from "./tiled/file-source.ts";
import { readMapObjects } from "./tiled/layers.ts";
import { readTiledFile } from "./tiled/read-file.ts";
import { parse, peekField, TILED_SCHEMAS, type TiledMap } from "./tiled/schema.ts";
import { MapError, NotAMapError } from "./validation/map-error.ts";
import { printable, quote } from "./validation/message-format.ts";
import { type Problem, Problems } from "./validation/problems.ts";
import { wallPiecesOf } from "./walls.ts";

export interface ReadMapResult {
  map: ArenaMap;
  /** Wall objects, and the rectangles that tiles merge into, before they are split into convex pieces. */
  wallObjectCount: number;
  notes: string[];
}

/** All that reading a map found. It is plain data, so a worker can post it. */
export interface MapInspection {
  /** Null if there are errors. */
  result: ReadMapResult | null;
  errors: Problem[];
  notes: Problem[];
  /** Null if the file could not be read as far as its shapes. */
  drawing: Drawing | null;
}

interface Reading {
  problems: Problems;
  drawing: Drawing | null;
}

/** Throws a MapError, the first, for a map that can't be played. */
export function readMap(file: string, source: FileSource = readFromDisk): ReadMapResult {
  const problems = new Problems();
  const result = problems.attempt(() => read(file, source, { problems, drawing: null }));
  if (!result || problems.errors.length > 0) throw problems.errors[0];
  return result;
}

/** Like `readMap`, but it returns a bad map's errors, and what `mapPicture` needs. */
export function inspectMap(file: string, source: FileSource = readFromDisk): MapInspection {
  const problems = new Problems();
  const reading: Reading = { problems, drawing: null };
  const result = problems.attempt(() => read(file, source, reading));
  const errors = problems.errors.map(({ message, at }) => ({ message, at }));
  return {
    result: result && errors.length === 0 ? result : null,
    errors,
    notes: problems.notes,
    drawing: reading.drawing,
  };
}

function read(file: string, source: FileSource, reading: Reading): ReadMapResult {
  const { problems } = reading;
  const tiled = openMap(file, source);
  const objects = readMapObjects(tiled, file, source, problems);
  const bounds = arenaBoundsOf(tiled, objects);
  const geometry = new MapGeometry(bounds, wallPiecesOf(objects.walls, bounds, problems));
  reading.drawing = {
    bounds,
    walls: geometry.walls,
    spawns: [],
    pads: [],
    roosts: [],
    sentries: [],
    core: null,
    paths: [],
  };
  const spawns = spawnsOf(objects, geometry);
  const pads = markersOf(objects, "pads", geometry);
  const roosts = markersOf(objects, "roosts", geometry);
  const sentries = markersOf(objects, "sentries", geometry);
  const core = coreOf(objects, geometry);
  const paths = core ? pathsOf(objects, core, geometry) : [];
  const region = checkReachability(spawns, [...pads, ...roosts, ...(core ? [core] : [])], geometry);

  const modes = modesOf(tiled.properties, core !== null);
  const needsPlacement =
    modes.some(({ mapFeatures }) => mapFeatures.items) && (pads.length === 0 || roosts.length === 0);
  const chosen = needsPlacement ? placePadsAndRoosts(geometry, region, spawns) : { pads: [], roosts: [] };
  noteUnknownProperties(tiled.properties, problems);

  const id = printable(basename(file, extname(file)));
  const map: ArenaMap = {
    id,
    name: nameOf(tiled.properties, id),
    width: bounds.width,
    height: bounds.height,
    palette: paletteOf(tiled.properties),
    modes: modes.map((mode) => mode.id),
    walls: geometry.walls,
    spawns: spawns.map(({ x, y, team }) => ({ x, y, team })),
    pads: pads.length > 0 ? pads.map(pointOf) : chosen.pads,
    roosts: roosts.length > 0 ? roosts.map(pointOf) : chosen.roosts,
    sentries: sentries.map(pointOf),
    core: core && pointOf(core),
    paths,
  };
  reading.drawing = { ...map, bounds };
  return { map, wallObjectCount: objects.walls.length, notes: problems.notes.map(({ message }) => message) };
}

function openMap(file: string, source: FileSource): TiledMap {
  const json = readTiledFile(file, source);
  const type = peekField(json, "type").toLowerCase();
  if (type === "tileset" || type === "template") {
    throw new NotAMapError(`This is a Tiled ${type}, not a map. Name the map that uses it.`);
  }
  if (type !== "map" && peekField(json, "tilewidth") === "") {
    throw new MapError("This is not a Tiled map. Save one from Tiled as .tmj or .tmx.");
  }
  const tiled = parse(TILED_SCHEMAS.map, json, "the map");
  checkFormat(tiled.properties);
  if (tiled.orientation !== "orthogonal") {
    throw new MapError(`The map's orientation is ${quote(tiled.orientation)}. Make it orthogonal in Map Properties.`);
  }
  if (!tiled.infinite) checkSize(declaredBounds(tiled));
  return tiled;
}

function pointOf({ x, y }: Vec): Vec {
  return { x, y };
}
