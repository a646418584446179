import type { Vec } from "../../../shared/core/vector.ts";
import { MAP_LIMITS } from "../limits.ts";
import { MapError, quote } from "../map-error.ts";
import { box } from "./figure.ts";
import type { TiledLayer, TiledMap } from "./schema.ts";
import { decodeTiles } from "./tile-data.ts";

/** A layer's tiles as one rectangle, however many chunks they came in. Its place and size are in tiles. */
export interface TileGrid extends Vec {
  width: number;
  height: number;
  solid: Uint8Array;
}

/** `allowance` is how many tiles the map may still hold. */
export function tileGridOf(layer: TiledLayer, map: TiledMap, allowance: number): TileGrid {
  const whole = {
    x: 0,
    y: 0,
    width: layer.width ?? map.width,
    height: layer.height ?? map.height,
    data: layer.data ?? [],
  };
  const chunks = layer.chunks ?? (map.infinite && whole.data.length === 0 ? [] : [whole]);
  if (chunks.length === 0) return { x: 0, y: 0, width: 0, height: 0, solid: new Uint8Array() };
  const x = chunks.reduce((least, chunk) => Math.min(least, chunk.x), Infinity);
  const y = chunks.reduce((least, chunk) => Math.min(least, chunk.y), Infinity);
  const width = chunks.reduce((most, chunk) => Math.max(most, chunk.x + chunk.width - x), 0);
  const height = chunks.reduce((most, chunk) => Math.max(most, chunk.y + chunk.height - y), 0);
  const stored = chunks.reduce((sum, chunk) => sum + chunk.width * chunk.height, 0);
  if (Math.max(width * height, stored, width, height) > allowance) {
    throw new MapError(
      `Layer ${quote(layer.name)} spans ${width} × ${height} tiles, which takes the walls over the limit of ` +
        `${MAP_LIMITS.tiles} tiles. Use larger tiles or a smaller map, and erase any strays far from the rest.`,
    );
  }
  const solid = new Uint8Array(width * height);
  for (const chunk of chunks) {
    decodeTiles(layer, chunk.data, chunk.width * chunk.height).forEach((id, i) => {
      if (id !== 0) solid[(chunk.y - y + Math.floor(i / chunk.width)) * width + chunk.x - x + (i % chunk.width)] = 1;
    });
  }
  return { x, y, width, height, solid };
}

/** Covers the solid tiles with few rectangles, in pixels. Gives up once there are too many to be of use. */
export function mergeTiles(grid: TileGrid, map: TiledMap, offset: Vec): Vec[][] {
  const { width, solid } = grid;
  const uncovered = solid.slice();
  const boxes: Vec[][] = [];
  for (let at = uncovered.indexOf(1); at >= 0 && boxes.length <= MAP_LIMITS.pieces; at = uncovered.indexOf(1, at)) {
    const column = at % width;
    let across = 1;
    while (column + across < width && uncovered[at + across]) across++;
    let down = 0;
    for (let row = at; row < solid.length && !solid.subarray(row, row + across).includes(0); row += width) {
      uncovered.fill(0, row, row + across);
      down++;
    }
    const left = offset.x + (grid.x + column) * map.tilewidth;
    const top = offset.y + (grid.y + Math.floor(at / width)) * map.tileheight;
    boxes.push(box(left, top, across * map.tilewidth, down * map.tileheight));
  }
  return boxes;
}
