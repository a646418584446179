import type { Vec } from "../../shared/core/vector.ts";

/** A mask has one pixel for this many of its sprite's, each way. */
export const MASK_CELL = 8;
export const EMISSION_WIDTH = 2048;

/** Four bytes a pixel, red first, row after row from the top. */
export interface Pixels {
  width: number;
  height: number;
  rgba: Uint8Array;
}

export interface EmissionPoint extends Vec {
  /** The mask's green byte, where a dissolve's mask keeps the noise value that this spot burns at. */
  noise: number;
}

export interface EmissionTexture {
  width: number;
  height: number;
  /** x and y for each point, then zeros. */
  data: Float32Array;
}

/** Where a mask is lit, in the sprite's pixels and relative to the emitter, column by column. */
export function emissionPoints({ width, height, rgba }: Pixels, emitter: Vec): EmissionPoint[] {
  const points: EmissionPoint[] = [];
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      const at = (y * width + x) * 4;
      if ((rgba[at] as number) <= 128) continue;
      points.push({ x: x * MASK_CELL - emitter.x, y: y * MASK_CELL - emitter.y, noise: rgba[at + 1] as number });
    }
  }
  return points;
}

/** No points, no texture. */
export function packPoints(points: readonly Vec[]): EmissionTexture | null {
  if (points.length === 0) return null;
  const height = Math.floor(points.length / EMISSION_WIDTH) + 1;
  const data = new Float32Array(EMISSION_WIDTH * height * 2);
  points.forEach(({ x, y }, index) => {
    data[index * 2] = x;
    data[index * 2 + 1] = y;
  });
  return { width: EMISSION_WIDTH, height, data };
}
