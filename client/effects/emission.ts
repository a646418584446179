import type { Vec } from "../../shared/core/vector.ts";
import type { Pixels } from "../art/pixels.ts";
import { MASK_CELL } from "../art/sprite-sheet.ts";
import type { FloatPairs } from "../gpu/gpu.ts";

export const EMISSION_WIDTH = 2048;

export interface EmissionPoint extends Vec {
  /** The mask's green byte: the noise value at which this point dissolves. */
  noise: number;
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

/** Stores each point's x and y in one texel, padded with zeros. Returns null if there are no points. */
export function packPoints(points: readonly Vec[]): FloatPairs | null {
  if (points.length === 0) return null;
  const height = Math.floor(points.length / EMISSION_WIDTH) + 1;
  const data = new Float32Array(EMISSION_WIDTH * height * 2);
  points.forEach(({ x, y }, index) => {
    data[index * 2] = x;
    data[index * 2 + 1] = y;
  });
  return { width: EMISSION_WIDTH, height, data };
}
