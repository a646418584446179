import { SHIP } from "../../shared/content/ship.ts";
import { PASSAGE_WIDTH } from "../../shared/maps/passage-graph.ts";
import { type Build, type BuildOptions, type BuiltMap, buildMap } from "./build-map.ts";
import type { Drawing } from "./drawing.ts";
import { checkFormat } from "./properties.ts";
import { type FileSource, readFromDisk } from "./tiled/file-source.ts";
import { readTiledFile } from "./tiled/read-file.ts";
import { parse, peekField, TILED_SCHEMAS, type TiledMap } from "./tiled/schema.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { MapError, NoRoomError, NotAMapError } from "./validation/map-error.ts";
import { quote } from "./validation/message-format.ts";
import { type Problem, Problems } from "./validation/problems.ts";

export interface ReadMapResult extends BuiltMap {
  notes: string[];
  /** Why a tileset could not be read, if the map was read without it. */
  tilesetError: string | undefined;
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

/** Throws a MapError, the first, for a map that can't be played. */
export function readMap(file: string, source: FileSource = readFromDisk): ReadMapResult {
  const build = read({ file, source });
  const result = resultOf(build);
  if (!result) throw build.problems.errors[0];
  return result;
}

/** Like `readMap`, but it returns a bad map's errors, and what `mapPicture` needs. */
export function inspectMap(file: string, source: FileSource = readFromDisk): MapInspection {
  const build = read({ file, source });
  const { errors, notes } = build.problems;
  return {
    result: resultOf(build),
    errors: errors.map(({ message, at }) => ({ message, at })),
    notes,
    drawing: build.drawing,
  };
}

function resultOf({ built, problems }: Build): ReadMapResult | null {
  return (
    built && {
      ...built,
      notes: problems.notes.map(({ message }) => message),
      tilesetError: problems.unreadableTileset?.message,
    }
  );
}

function read(options: BuildOptions): Build {
  const problems = new Problems();
  const tiled = problems.attempt(() => openMap(options.file, options.source));
  if (!tiled) return { problems, drawing: null, built: null };
  const exact = buildMap(tiled, options);
  const [error] = exact.problems.errors;
  if (!error) return exact;

  // A map that the first release accepted must still open.
  const simplified = buildMap(tiled, { ...options, simplified: true, scale: 1 });
  if (simplified.built) {
    const message =
      `Read exactly, the map has an error. ${error.message} Until then the game reads it in a simpler way, ` +
      `which ignores its scale and its tiles' own sizes, classes and properties.`;
    simplified.problems.notes.unshift({ message, at: error.at });
    return simplified;
  }
  const scale = error instanceof NoRoomError && workingScale(tiled, options);
  if (scale) {
    error.message += ` Or, if the whole map is drawn small (a ship is ${2 * SHIP.radius} px across), set the map's "scale" property to ${scale}.`;
  }
  return exact;
}

/** A scale at which the map has no errors. The first try makes one tile as wide as a passage. */
function workingScale(tiled: TiledMap, options: BuildOptions): number | undefined {
  const first = Math.ceil(PASSAGE_WIDTH / Math.min(tiled.tilewidth, tiled.tileheight));
  const current = Number(tiled.properties.get("scale")) || 1;
  return [first, first * 2, Math.floor(first / 2)].find(
    (scale) => scale > current && scale <= MAP_LIMITS.scale.max && buildMap(tiled, { ...options, scale }).built,
  );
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
  return tiled;
}
