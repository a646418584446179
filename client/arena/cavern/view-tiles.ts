import type { Area } from "../camera.ts";
import { Quads } from "../gpu/quads.ts";
import { AIR_RANGE, ROCK_RANGE, type RockField } from "./rock-field.ts";

const TILE = 24;

/** Cuts the view up by what is in it, so that each shader runs only on pixels that need it. Software WebGL lives on this. */
export class ViewTiles {
  /** Where some of the backdrop shows. */
  readonly open = new Quads(4096);
  /** Rock within reach of light, and the shadow that it casts. */
  readonly litRock = new Quads(4096);
  readonly deepRock = new Quads(4096);
  private sorted: { tiles: string; field: RockField | undefined } | null = null;

  sort({ left, top, width, height }: Area, field: RockField | undefined): void {
    const [firstColumn, firstRow] = [Math.floor(left / TILE), Math.floor(top / TILE)];
    const [columns, rows] = [Math.ceil(width / TILE) + 1, Math.ceil(height / TILE) + 1];
    const tiles = `${firstColumn} ${firstRow} ${columns} ${rows}`;
    if (this.sorted?.tiles === tiles && this.sorted.field === field) return;
    this.sorted = { tiles, field };

    // How far the depth anywhere in a tile can be from the depth read at its middle.
    const slack = (TILE + (field?.cell ?? 0)) * Math.SQRT1_2;
    const depths = new Float32Array(columns).fill(-ROCK_RANGE);
    const x = firstColumn * TILE;
    for (const quads of [this.open, this.litRock, this.deepRock]) quads.clear();
    for (let y = firstRow * TILE; y < (firstRow + rows) * TILE; y += TILE) {
      for (let column = 0; field && column < columns; column++) {
        depths[column] = field.depthAt(x + column * TILE + TILE / 2, y + TILE / 2);
      }
      coverRow(this.open, x, y, depths, -ROCK_RANGE, slack + 6);
      coverRow(this.litRock, x, y, depths, -slack - AIR_RANGE / 2, ROCK_RANGE);
      coverRow(this.deepRock, x, y, depths, ROCK_RANGE, Number.POSITIVE_INFINITY);
    }
  }
}

/** One quad for each run of tiles whose depth is from `least` up to `limit`. */
function coverRow(quads: Quads, x: number, y: number, depths: Float32Array, least: number, limit: number): void {
  let run = 0;
  for (let column = 0; column <= depths.length; column++) {
    const depth = column < depths.length ? (depths[column] as number) : limit;
    if (depth >= least && depth < limit) run++;
    else if (run > 0) {
      quads.box(x + (column - run) * TILE, y, run * TILE, TILE);
      run = 0;
    }
  }
}
