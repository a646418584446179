// A browser that resists fingerprinting returns random bytes when a page reads pixels back.
import { length } from "../../shared/core/vector.ts";
import type { Pixels } from "../art/pixels.ts";

/** The oval's size, as a fraction of the frame's. Sprites have empty margins. */
const OVAL_SIZE = 0.75;

/** A real mask has no blue. Some browsers change only the lowest bits, which does no harm. */
export function isScrambled({ rgba }: Pixels): boolean {
  return rgba.some((byte, index) => index % 4 === 2 && byte > 16);
}

/** Replaces the sprite's shape by an oval, so that embers don't fill its rectangle. The random green serves as noise. */
export function asOval({ width, height, rgba }: Pixels): Pixels {
  const isInside = (pixel: number): boolean =>
    length(((pixel % width) + 0.5) / width - 0.5, (Math.floor(pixel / width) + 0.5) / height - 0.5) < OVAL_SIZE / 2;
  return {
    width,
    height,
    rgba: rgba.map((byte, index) => (index % 4 === 0 ? 255 * Number(isInside(index / 4)) : byte)),
  };
}
