import { basename, extname } from "node:path";
import type { Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { checkSize, frameOf, statedFrame } from "./frame.ts";
import { furnish } from "./furnish.ts";
import { Ground } from "./ground.ts";
import { MapError, printable, quote } from "./map-error.ts";
import { mainChamber, markersOf, spawnsOf } from "./markers.ts";
import { coreOf, pathsOf } from "./paths.ts";
import { checkFormat, modesOf, nameOf, noteUnknown, paletteOf } from "./properties.ts";
import { drawingOf } from "./tiled/drawing.ts";
import { readTiledFile } from "./tiled/file.ts";
import { parse, peek, TILED, type TiledMap } from "./tiled/schema.ts";
import { piecesOf } from "./walls.ts";

export interface ReadMap {
  map: ArenaMap;
  /** Wall objects, and the rectangles that tiles merge into, before they are cut into convex pieces. */
  drawnWalls: number;
  notes: string[];
}

/** A tileset or a template, which may rightly lie among maps with the same file ending. */
export class CompanionFileError extends MapError {}

/** Throws a MapError for a map that can't be played. */
export function readMap(file: string): ReadMap {
  const tiled = openMap(file);
  const drawing = drawingOf(tiled, file);
  const { notes } = drawing;
  const frame = frameOf(tiled, drawing);
  const ground = new Ground(frame, piecesOf(drawing.walls, frame, notes));

  const spawns = spawnsOf(drawing, ground);
  const pads = markersOf(drawing, "pads", ground);
  const roosts = markersOf(drawing, "roosts", ground);
  const sentries = markersOf(drawing, "sentries", ground);
  const core = coreOf(drawing, ground);
  const paths = core ? pathsOf(drawing, core, ground) : [];
  const chamber = mainChamber(spawns, [...pads, ...roosts, ...(core ? [core] : [])], ground);

  const modes = modesOf(tiled.properties, core !== null);
  const unfurnished = modes.some(({ mapFeatures }) => mapFeatures.items) && (pads.length === 0 || roosts.length === 0);
  const chosen = unfurnished ? furnish(ground, chamber, spawns) : { pads: [], roosts: [] };
  noteUnknown(tiled.properties, notes);

  const id = printable(basename(file, extname(file)));
  const map: ArenaMap = {
    id,
    name: nameOf(tiled.properties, id),
    width: frame.width,
    height: frame.height,
    palette: paletteOf(tiled.properties),
    modes: modes.map((mode) => mode.id),
    walls: ground.walls,
    spawns: spawns.map(({ x, y, team }) => ({ x, y, team })),
    pads: pads.length > 0 ? pads.map(pointOf) : chosen.pads,
    roosts: roosts.length > 0 ? roosts.map(pointOf) : chosen.roosts,
    sentries: sentries.map(pointOf),
    core: core && pointOf(core),
    paths,
  };
  return { map, drawnWalls: drawing.walls.length, notes };
}

function openMap(file: string): TiledMap {
  const json = readTiledFile(file);
  const type = peek(json, "type").toLowerCase();
  if (type === "tileset" || type === "template") {
    throw new CompanionFileError(`This is a Tiled ${type}, not a map. Name the map that uses it.`);
  }
  if (type !== "map" && peek(json, "tilewidth") === "") {
    throw new MapError("This is not a Tiled map. Save one from Tiled as .tmj or .tmx.");
  }
  const tiled = parse(TILED.map, json, "the map");
  checkFormat(tiled.properties);
  if (tiled.orientation !== "orthogonal") {
    throw new MapError(`The map's orientation is ${quote(tiled.orientation)}. Make it orthogonal in Map Properties.`);
  }
  if (!tiled.infinite) checkSize(statedFrame(tiled));
  return tiled;
}

function pointOf({ x, y }: Vec): Vec {
  return { x, y };
}
