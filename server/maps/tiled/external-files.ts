import { dirname, isAbsolute, join } from "node:path";
import { MAP_LIMITS } from "../validation/limits.ts";
import { MapError } from "../validation/map-error.ts";
import { quote } from "../validation/message-format.ts";
import type { FileSource } from "./file-source.ts";
import { readTiledFile } from "./read-file.ts";
import { parse, TILED_SCHEMAS, type TiledObject, type Tileset } from "./schema.ts";
import { GID_MASK } from "./tile-data.ts";

/** An object with its template's values filled in. */
export interface ResolvedObject extends TiledObject {
  /** For a tile object, loads the tileset that gives its alignment. */
  tileset?: () => Tileset;
}

/** The templates and external tilesets that a map refers to, each read once and only when it is needed. */
export class ExternalFiles {
  readonly #mapFile: string;
  readonly #source: FileSource;
  readonly #tilesets: readonly Tileset[];
  readonly #cache = new Map<string, unknown>();

  constructor(mapFile: string, source: FileSource, tilesets: readonly Tileset[]) {
    this.#source = source;
    this.#mapFile = mapFile;
    this.#tilesets = tilesets.toSorted((a, b) => a.firstgid - b.firstgid);
  }

  resolveObject(object: TiledObject, label: string): ResolvedObject {
    const own: ResolvedObject = { ...object };
    if (object.gid) own.tileset = () => this.#load(this.#tilesetOf(object.gid ?? 0), this.#mapFile, label);
    if (object.template === undefined) return own;
    const file = pathFrom(this.#mapFile, object.template);
    const description = `the template ${quote(object.template)} of ${label}`;
    const template = parse(TILED_SCHEMAS.template, this.#open(file, description), description);
    return {
      ...template.object,
      ...(template.object.gid ? { tileset: () => this.#load(template.tileset, file, label) } : {}),
      ...own,
      class: own.class || own.type || template.object.class || template.object.type,
      properties: new Map([...template.object.properties, ...object.properties]),
    };
  }

  /** Tile walls don't need their tileset, so an unreadable one is not an error here. */
  hasTileCollisionShapes(): boolean {
    return this.#tilesets.some((tileset) => {
      try {
        return this.#load(tileset, this.#mapFile, "the map").tiles.some((tile) => tile.objectgroup !== undefined);
      } catch (error) {
        if (error instanceof MapError) return false;
        throw error;
      }
    });
  }

  /** The map's entry for the tileset. For an external tileset, it holds only `firstgid` and `source`. */
  #tilesetOf(gid: number): Tileset | undefined {
    return this.#tilesets.findLast((tileset) => tileset.firstgid <= (gid & GID_MASK));
  }

  #load(tileset: Tileset | undefined, referringFile: string, label: string): Tileset {
    if (tileset?.source === undefined) return tileset ?? parse(TILED_SCHEMAS.tileset, {}, label);
    const description = `the tileset ${quote(tileset.source)} of ${label}`;
    return parse(TILED_SCHEMAS.tileset, this.#open(pathFrom(referringFile, tileset.source), description), description);
  }

  #open(file: string, description: string): unknown {
    if (this.#cache.has(file)) return this.#cache.get(file);
    if (this.#cache.size === MAP_LIMITS.externalFiles) {
      throw new MapError(`The map names over ${MAP_LIMITS.externalFiles} templates and tilesets. Embed some of them.`);
    }
    try {
      this.#cache.set(file, readTiledFile(file, this.#source));
    } catch (error) {
      if (!(error instanceof MapError)) throw error;
      throw new MapError(`Can't read ${description}, which must be copied along with the map. ${error.message}`);
    }
    return this.#cache.get(file);
  }
}

function pathFrom(referringFile: string, name: string): string {
  return isAbsolute(name) ? name : join(dirname(referringFile), name);
}
