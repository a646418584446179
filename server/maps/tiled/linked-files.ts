import { dirname, resolve } from "node:path";
import { MAP_LIMITS } from "../limits.ts";
import { MapError, quote } from "../map-error.ts";
import { readTiledFile } from "./file.ts";
import { parse, TILED, type TiledObject, type Tileset } from "./schema.ts";
import { TILE_ID_MASK } from "./tile-data.ts";

/** An object with its template's values filled in. */
export interface FullObject extends TiledObject {
  /** For a tile object, the tileset that says how it is anchored. */
  tileset?: () => Tileset;
}

/** The templates and tilesets that a map names, each read once and only when it is needed. */
export class LinkedFiles {
  readonly #mapFile: string;
  readonly #tilesets: readonly Tileset[];
  readonly #read = new Map<string, unknown>();

  constructor(mapFile: string, tilesets: readonly Tileset[]) {
    this.#mapFile = mapFile;
    this.#tilesets = tilesets.toSorted((a, b) => a.firstgid - b.firstgid);
  }

  complete(object: TiledObject, label: string): FullObject {
    const own: FullObject = { ...object };
    if (object.gid) own.tileset = () => this.#load(this.#tilesetOf(object.gid ?? 0), this.#mapFile, label);
    if (object.template === undefined) return own;
    const file = resolve(dirname(this.#mapFile), object.template);
    const subject = `the template ${quote(object.template)} of ${label}`;
    const template = parse(TILED.template, this.#open(file, subject), subject);
    return {
      ...template.object,
      ...(template.object.gid ? { tileset: () => this.#load(template.tileset, file, label) } : {}),
      ...own,
      class: own.class || own.type || template.object.class || template.object.type,
      properties: new Map([...template.object.properties, ...object.properties]),
    };
  }

  /** Tile walls need no tileset, so one that can't be read is no fault here. */
  hasTileShapes(): boolean {
    return this.#tilesets.some((tileset) => {
      try {
        return this.#load(tileset, this.#mapFile, "the map").tiles.some((tile) => tile.objectgroup !== undefined);
      } catch (error) {
        if (error instanceof MapError) return false;
        throw error;
      }
    });
  }

  /** As the map lists it, which for a tileset in a file of its own is only a name. */
  #tilesetOf(gid: number): Tileset | undefined {
    return this.#tilesets.findLast((tileset) => tileset.firstgid <= (gid & TILE_ID_MASK));
  }

  #load(tileset: Tileset | undefined, namedIn: string, label: string): Tileset {
    if (tileset?.source === undefined) return tileset ?? parse(TILED.tileset, {}, label);
    const subject = `the tileset ${quote(tileset.source)} of ${label}`;
    return parse(TILED.tileset, this.#open(resolve(dirname(namedIn), tileset.source), subject), subject);
  }

  #open(file: string, subject: string): unknown {
    if (this.#read.has(file)) return this.#read.get(file);
    if (this.#read.size === MAP_LIMITS.linkedFiles) {
      throw new MapError(`The map names over ${MAP_LIMITS.linkedFiles} templates and tilesets. Embed some of them.`);
    }
    try {
      this.#read.set(file, readTiledFile(file));
    } catch (error) {
      if (!(error instanceof MapError)) throw error;
      throw new MapError(`Can't read ${subject}, which must be copied along with the map. ${error.message}`);
    }
    return this.#read.get(file);
  }
}
