import type { Area } from "../../drawing/clear-shift.ts";
import { QuadBatch } from "../../gpu/quad-batch.ts";
import { AIR_RANGE, ROCK_RANGE, type RockDistanceField } from "./rock-distance-field.ts";

const TILE = 24;

/**
 * Classifies screen tiles by content, so that each shader runs only where it is needed. Software WebGL is too slow
 * without this.
 */
export class ViewTiles {
  /** Where some of the backdrop shows. */
  readonly open = new QuadBatch(4096);
  /** Rock within reach of light, and the shadow that it casts. */
  readonly litRock = new QuadBatch(4096);
  readonly deepRock = new QuadBatch(4096);
  private cached: { tiles: string; field: RockDistanceField | undefined } | null = null;

  classify({ left, top, width, height }: Area, field: RockDistanceField | undefined): void {
    const [firstColumn, firstRow] = [Math.floor(left / TILE), Math.floor(top / TILE)];
    const [columns, rows] = [Math.ceil(width / TILE) + 1, Math.ceil(height / TILE) + 1];
    const tiles = `${firstColumn} ${firstRow} ${columns} ${rows}`;
    if (this.cached?.tiles === tiles && this.cached.field === field) return;
    this.cached = { tiles, field };

    // The largest difference between the depth at a tile's centre and anywhere else in it.
    const tolerance = (TILE + (field?.cell ?? 0)) * Math.SQRT1_2;
    const depths = new Float32Array(columns).fill(-ROCK_RANGE);
    const x = firstColumn * TILE;
    for (const quads of [this.open, this.litRock, this.deepRock]) quads.clear();
    for (let y = firstRow * TILE; y < (firstRow + rows) * TILE; y += TILE) {
      for (let column = 0; field && column < columns; column++) {
        depths[column] = field.depthAt(x + column * TILE + TILE / 2, y + TILE / 2);
      }
      coverRow(this.open, x, y, depths, -ROCK_RANGE, tolerance + 6);
      coverRow(this.litRock, x, y, depths, -tolerance - AIR_RANGE / 2, ROCK_RANGE);
      coverRow(this.deepRock, x, y, depths, ROCK_RANGE, Number.POSITIVE_INFINITY);
    }
  }
}

/** Adds one quad for each run of tiles whose depth is at least `min` and below `limit`. */
function coverRow(quads: QuadBatch, x: number, y: number, depths: Float32Array, min: number, limit: number): void {
  let run = 0;
  for (let column = 0; column <= depths.length; column++) {
    const depth = column < depths.length ? (depths[column] as number) : limit;
    if (depth >= min && depth < limit) run++;
    else if (run > 0) {
      quads.box(x + (column - run) * TILE, y, run * TILE, TILE);
      run = 0;
    }
  }
}
