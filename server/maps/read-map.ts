import { basename, extname } from "node:path";
import type { Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { placePadsAndRoosts } from "./auto-placement.ts";
import { arenaBoundsOf, checkSize, declaredBounds } from "./bounds.ts";
import { MapGeometry } from "./map-geometry.ts";
import { markersOf, spawnsOf } from "./markers.ts";
import { coreOf, pathsOf } from "./paths.ts";
import { checkFormat, modesOf, nameOf, noteUnknownProperties, paletteOf } from "./properties.ts";
import { checkReachability } from "./reachability.ts";
import { readMapObjects } from "./tiled/layers.ts";
import { readTiledFile } from "./tiled/read-file.ts";
import { parse, peekField, TILED_SCHEMAS, type TiledMap } from "./tiled/schema.ts";
import { MapError } from "./validation/map-error.ts";
import { printable, quote } from "./validation/message-format.ts";
import { wallPiecesOf } from "./walls.ts";

export interface ReadMapResult {
  map: ArenaMap;
  /** Wall objects, and the rectangles that tiles merge into, before they are split into convex pieces. */
  wallObjectCount: number;
  notes: string[];
}

/** The file is a tileset or a template. These can share a folder and a file extension with maps. */
export class NotAMapError extends MapError {}

/** Throws a MapError for a map that can't be played. */
export function readMap(file: string): ReadMapResult {
  const tiled = openMap(file);
  const objects = readMapObjects(tiled, file);
  const { notes } = objects;
  const bounds = arenaBoundsOf(tiled, objects);
  const geometry = new MapGeometry(bounds, wallPiecesOf(objects.walls, bounds, notes));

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
  noteUnknownProperties(tiled.properties, notes);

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
  return { map, wallObjectCount: objects.walls.length, notes };
}

function openMap(file: string): TiledMap {
  const json = readTiledFile(file);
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
