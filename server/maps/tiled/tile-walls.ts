import type { Vec } from "../../../shared/core/vector.ts";
import { MAP_LIMITS } from "../validation/limits.ts";
import { MapError } from "../validation/map-error.ts";
import { quote } from "../validation/message-format.ts";
import { rectanglePoints } from "./object-shape.ts";
import type { TiledLayer, TiledMap } from "./schema.ts";
import { type Box, drawnBox, type Tile } from "./tile.ts";
import { DIAGONAL_FLIP, decodeTiles, GID_MASK } from "./tile-data.ts";

/** All of a layer's chunks as one grid. Its position and size are in tiles. */
export interface TileGrid extends Vec {
  width: number;
  height: number;
  /** 0 for an empty cell. Of the flags, only the diagonal flip is kept. */
  gids: Uint32Array;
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
  if (chunks.length === 0) return { x: 0, y: 0, width: 0, height: 0, gids: new Uint32Array() };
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
  const gids = new Uint32Array(width * height);
  for (const chunk of chunks) {
    decodeTiles(layer, chunk.data, chunk.width * chunk.height).forEach((id, i) => {
      if ((id & GID_MASK) === 0) return;
      gids[(chunk.y - y + Math.floor(i / chunk.width)) * width + chunk.x - x + (i % chunk.width)] =
        id & (GID_MASK | DIAGONAL_FLIP);
    });
  }
  return { x, y, width, height, gids };
}

/** Where Tiled draws a tile in a layer, measured from its cell's bottom left corner. An unknown tile fills the cell. */
export function boxInCell(tile: Tile | undefined, map: TiledMap): Box {
  const cell = { width: map.tilewidth, height: map.tileheight };
  if (!tile?.width || !tile.height) return { x: 0, y: -cell.height, ...cell };
  return drawnBox(tile, tile.tileset.tilerendersize === "grid" ? cell : tile);
}

/** Covers the tiles with few rectangles, in pixels. Stops once they exceed the limit on convex pieces. */
export function mergeTiles(grid: TileGrid, map: TiledMap, offset: Vec, boxOf: (gid: number) => Box): Vec[][] {
  const { width } = grid;
  const { boxes, cells } = groupByBox(grid.gids, boxOf);
  const covered = new Uint8Array(cells.length);
  const rectangles: Vec[][] = [];
  for (let at = 0; at < cells.length && rectangles.length <= MAP_LIMITS.pieces; at++) {
    const kind = cells[at] as number;
    const box = boxes[kind - 1];
    if (!box || covered[at]) continue;
    // Tiles that are smaller than their cells have gaps between them, so they don't merge.
    const column = at % width;
    const maxColumns = box.width >= map.tilewidth ? width - column : 1;
    const end = box.height >= map.tileheight ? cells.length : at + 1;
    let columns = 1;
    while (columns < maxColumns && cells[at + columns] === kind && !covered[at + columns]) columns++;
    let rows = 0;
    for (let row = at; row < end && cells.subarray(row, row + columns).every((each) => each === kind); row += width) {
      covered.fill(1, row, row + columns);
      rows++;
    }
    const left = offset.x + (grid.x + column) * map.tilewidth + box.x;
    const top = offset.y + (grid.y + Math.floor(at / width) + 1) * map.tileheight + box.y;
    rectangles.push(
      rectanglePoints(left, top, (columns - 1) * map.tilewidth + box.width, (rows - 1) * map.tileheight + box.height),
    );
  }
  return rectangles;
}

/** The different boxes, and for each cell the number of its box, from 1. */
function groupByBox(gids: Uint32Array, boxOf: (gid: number) => Box): { boxes: Box[]; cells: Uint32Array } {
  const boxes: Box[] = [];
  const byShape = new Map<string, number>();
  const byGid = new Map([[0, 0]]);
  const cells = gids.map((gid) => {
    const known = byGid.get(gid);
    if (known !== undefined) return known;
    const box = boxOf(gid);
    const shape = [box.x, box.y, box.width, box.height].join();
    const number = byShape.get(shape) ?? boxes.push(box);
    byShape.set(shape, number);
    byGid.set(gid, number);
    return number;
  });
  return { boxes, cells };
}
