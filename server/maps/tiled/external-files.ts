import { dirname, isAbsolute, join } from "node:path";
import type { z } from "zod";
import { MAP_LIMITS } from "../validation/limits.ts";
import { MapError } from "../validation/map-error.ts";
import { quote } from "../validation/message-format.ts";
import type { FileSource } from "./file-source.ts";
import { readTiledFile } from "./read-file.ts";
import { parse, TILED_SCHEMAS, type TiledObject, type Tileset } from "./schema.ts";
import { plainTile, type Tile, tileOf } from "./tile.ts";
import { GID_MASK } from "./tile-data.ts";

/** An object with its template's values filled in. */
export interface ResolvedObject extends TiledObject {
  /** For a tile object: its tile, or why the tileset can't be read. */
  tile?: Tile | MapError;
}

export interface MapReadOptions {
  path: string;
  source: FileSource;
  /** False to take from a tileset only what all its tiles share. */
  readsTiles: boolean;
}

const NO_TILESET = parse(TILED_SCHEMAS.tileset, {}, "a tileset");
const NO_SHAPE = { point: undefined, ellipse: undefined, capsule: undefined, polygon: undefined, polyline: undefined };

/** The templates and external tilesets that a map refers to, each read once and only when it is needed. */
export class ExternalFiles {
  readonly #map: MapReadOptions;
  readonly #tilesets: readonly Tileset[];
  /** Each file's content, or the MapError that reading it gave. */
  readonly #files = new Map<string, unknown>();
  readonly #parsed = new Map<string, unknown>();
  #filesRead = 0;

  constructor(map: MapReadOptions, tilesets: readonly Tileset[]) {
    this.#map = map;
    this.#tilesets = tilesets.toSorted((a, b) => a.firstgid - b.firstgid);
  }

  /** `needsTile` says whether the object's tileset is worth reading. */
  resolveObject(object: TiledObject, label: string, needsTile: (object: TiledObject) => boolean): ResolvedObject {
    if (object.template === undefined) {
      return object.gid && needsTile(object) ? { ...object, tile: this.tileAt(object.gid, label) } : object;
    }
    const file = pathFrom(this.#map.path, object.template);
    const template = this.#open(TILED_SCHEMAS.template, file, `the template ${quote(object.template)} of ${label}`);
    const hasOwnShape = Object.keys(NO_SHAPE).some((key) => object[key as keyof typeof NO_SHAPE]);
    const merged = {
      ...template.object,
      ...(hasOwnShape ? NO_SHAPE : {}),
      ...object,
      class: object.class || object.type || template.object.class || template.object.type,
      properties: new Map([...template.object.properties, ...object.properties]),
    };
    const gid = object.gid || template.object.gid;
    if (!gid || !needsTile(merged)) return merged;
    return { ...merged, tile: object.gid ? this.tileAt(gid, label) : this.#tile(template.tileset, file, gid, label) };
  }

  /** The tile for one of the map's own GIDs, or why its tileset can't be read. */
  tileAt(gid: number, label: string): Tile | MapError {
    const tilesets = this.#tilesets;
    let [low, high] = [0, tilesets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tilesets[middle] as Tileset).firstgid <= (gid & GID_MASK)) low = middle + 1;
      else high = middle;
    }
    return this.#tile(tilesets[low - 1], this.#map.path, gid, label);
  }

  /** For an external tileset, `entry` holds only `firstgid` and `source`. */
  #tile(entry: Tileset | undefined, referringFile: string, gid: number, label: string): Tile | MapError {
    let tileset = entry ?? NO_TILESET;
    const { source, firstgid } = tileset;
    try {
      if (source !== undefined) {
        tileset = this.#open(
          TILED_SCHEMAS.tileset,
          pathFrom(referringFile, source),
          `the tileset ${quote(source)} of ${label}`,
        );
      }
    } catch (error) {
      if (error instanceof MapError) return error;
      throw error;
    }
    return this.#map.readsTiles ? tileOf(tileset, firstgid, gid) : plainTile(tileset);
  }

  #open<Schema extends z.ZodType>(schema: Schema, file: string, description: string): z.output<Schema> {
    const key = `${Object.is(schema, TILED_SCHEMAS.template)} ${file}`;
    if (this.#parsed.has(key)) return this.#parsed.get(key) as z.output<Schema>;
    const content = this.#read(file);
    if (content instanceof MapError) {
      throw new MapError(`Can't read ${description}, which must be copied along with the map. ${content.message}`);
    }
    const parsed = parse(schema, content, description);
    this.#parsed.set(key, parsed);
    return parsed;
  }

  #read(file: string): unknown {
    if (this.#files.has(file)) return this.#files.get(file);
    if (this.#filesRead === MAP_LIMITS.externalFiles) {
      throw new MapError(`The map names over ${MAP_LIMITS.externalFiles} templates and tilesets. Embed some of them.`);
    }
    try {
      this.#files.set(file, readTiledFile(file, this.#map.source));
      this.#filesRead++;
    } catch (error) {
      if (!(error instanceof MapError)) throw error;
      this.#files.set(file, error);
    }
    return this.#files.get(file);
  }
}

function pathFrom(referringFile: string, name: string): string {
  return isAbsolute(name) ? name : join(dirname(referringFile), name);
}
