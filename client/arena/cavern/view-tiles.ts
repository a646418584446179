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

  sort(area: Area, field: RockField | undefined): void {
    // How far the depth anywhere in a tile can be from the depth read at its middle.
    const slack = (TILE + (field?.cell ?? 0)) * Math.SQRT1_2;
    const depthAt = (x: number, y: number): number => field?.depthAt(x, y) ?? -ROCK_RANGE;
    cover(this.open, area, (x, y) => depthAt(x, y) < slack + 6);
    cover(this.deepRock, area, (x, y) => depthAt(x, y) >= ROCK_RANGE);
    cover(this.litRock, area, (x, y) => depthAt(x, y) > -slack - AIR_RANGE / 2 && depthAt(x, y) < ROCK_RANGE);
  }
}

/** One quad for each run of wanted tiles in a row. */
function cover(quads: Quads, { left, top, width, height }: Area, wanted: (x: number, y: number) => boolean): void {
  const right = left + width;
  quads.clear();
  for (let y = Math.floor(top / TILE) * TILE; y < top + height; y += TILE) {
    let start: number | null = null;
    for (let x = Math.floor(left / TILE) * TILE; x < right + TILE; x += TILE) {
      if (x < right && wanted(x + TILE / 2, y + TILE / 2)) start ??= x;
      else if (start !== null) {
        quads.box(start, y, x - start, TILE);
        start = null;
      }
    }
  }
}
