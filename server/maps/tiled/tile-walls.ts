import type { Vec } from "../../../shared/core/vector.ts";
import { MAP_LIMITS } from "../validation/limits.ts";
import { MapError } from "../validation/map-error.ts";
import { quote } from "../validation/message-format.ts";
import { rectanglePoints } from "./object-shape.ts";
import type { TiledLayer, TiledMap } from "./schema.ts";
import { decodeTiles } from "./tile-data.ts";

/** All of a layer's chunks as one grid. Its position and size are in tiles. */
export interface TileGrid extends Vec {
  width: number;
  height: number;
  solid: Uint8Array;
}

/** `maxTiles` is what remains of the map's tile limit. */
export function tileGridOf(layer: TiledLayer, map: TiledMap, maxTiles: number): TileGrid {
  const wholeLayer = {
    x: 0,
    y: 0,
    width: layer.width ?? map.width,
    height: layer.height ?? map.height,
    data: layer.data ?? [],
  };
  const chunks = layer.chunks ?? (map.infinite && wholeLayer.data.length === 0 ? [] : [wholeLayer]);
  if (chunks.length === 0) return { x: 0, y: 0, width: 0, height: 0, solid: new Uint8Array() };
  const x = chunks.reduce((min, chunk) => Math.min(min, chunk.x), Infinity);
  const y = chunks.reduce((min, chunk) => Math.min(min, chunk.y), Infinity);
  const width = chunks.reduce((max, chunk) => Math.max(max, chunk.x + chunk.width - x), 0);
  const height = chunks.reduce((max, chunk) => Math.max(max, chunk.y + chunk.height - y), 0);
  const stored = chunks.reduce((sum, chunk) => sum + chunk.width * chunk.height, 0);
  if (Math.max(width * height, stored, width, height) > maxTiles) {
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

/** Covers the solid tiles with few rectangles, in pixels. Stops once they exceed the limit on convex pieces. */
export function mergeTiles(grid: TileGrid, map: TiledMap, offset: Vec): Vec[][] {
  const { width, solid } = grid;
  const uncovered = solid.slice();
  const rectangles: Vec[][] = [];
  for (
    let at = uncovered.indexOf(1);
    at >= 0 && rectangles.length <= MAP_LIMITS.pieces;
    at = uncovered.indexOf(1, at)
  ) {
    const column = at % width;
    let columns = 1;
    while (column + columns < width && uncovered[at + columns]) columns++;
    let rows = 0;
    for (let row = at; row < solid.length && !solid.subarray(row, row + columns).includes(0); row += width) {
      uncovered.fill(0, row, row + columns);
      rows++;
    }
    const left = offset.x + (grid.x + column) * map.tilewidth;
    const top = offset.y + (grid.y + Math.floor(at / width)) * map.tileheight;
    rectangles.push(rectanglePoints(left, top, columns * map.tilewidth, rows * map.tileheight));
  }
  return rectangles;
}
