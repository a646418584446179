import { clamp } from "../../shared/core/vector.ts";

/** Four bytes a pixel, red first, row after row from the top. */
export interface Pixels {
  width: number;
  height: number;
  rgba: Uint8Array;
}

/** -1 to 1 as a byte. */
export function signedByte(value: number): number {
  return Math.round(clamp(value, -1, 1) * 127.5 + 127.5);
}
