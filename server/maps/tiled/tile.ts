import type { Vec } from "../../../shared/core/vector.ts";
import type { Tileset } from "./schema.ts";
import { DIAGONAL_FLIP, GID_MASK } from "./tile-data.ts";

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Vec, Size {}

/** One tile of a tileset, as a GID refers to it. Its size is 0 if the tileset doesn't give one. */
export interface Tile extends Size {
  tileset: Tileset;
  class: string;
  properties: ReadonlyMap<string, string>;
  /** Flipped along its diagonal, which swaps its width and height. The other flips don't change its outline. */
  isTransposed: boolean;
}

/** A tile with nothing of its own: it has its tileset's size, and is stretched to fit. */
export function plainTile(tileset: Tileset): Tile {
  const { tilewidth: width, tileheight: height } = tileset;
  return {
    tileset: { ...tileset, fillmode: "stretch" },
    width,
    height,
    class: "",
    properties: new Map(),
    isTransposed: false,
  };
}

export function tileOf(tileset: Tileset, firstGid: number, gid: number): Tile {
  const id = (gid & GID_MASK) - firstGid;
  const own = tileset.tiles.get(id);
  return {
    tileset,
    width: own?.width || own?.imagewidth || tileset.tilewidth,
    height: own?.height || own?.imageheight || tileset.tileheight,
    class: own?.class || own?.type || "",
    properties: tileset.tileproperties[id] ?? own?.properties ?? new Map(),
    isTransposed: (gid & DIAGONAL_FLIP) !== 0,
  };
}

/** Where Tiled draws a tile that is given this much space, measured from the space's bottom left corner. */
export function drawnBox(tile: Tile, space: Size): Box {
  const { fillmode, tileoffset } = tile.tileset;
  const natural = { width: tile.width || space.width || 1, height: tile.height || space.height || 1 };
  const stretch = { x: space.width / natural.width, y: space.height / natural.height };
  const fit = Math.min(stretch.x, stretch.y);
  const scale = fillmode === "preserve-aspect-fit" ? { x: fit, y: fit } : stretch;
  const sides = [natural.width * scale.x, natural.height * scale.y];
  const [width = 0, height = 0] = tile.isTransposed ? sides.reverse() : sides;
  const [across, up] = tile.isTransposed ? [space.height, space.width] : [space.width, space.height];
  return {
    x: (across - width) / 2 + tileoffset.x * scale.x,
    y: -(up + height) / 2 + tileoffset.y * scale.y,
    width,
    height,
  };
}
