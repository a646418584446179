import type { Side } from "../../shared/content/sides.ts";
import { type Rgb, rgb } from "../art/colour.ts";
import { sideStyle } from "../art/side-styles.ts";

export const DANGER: Rgb = 0xff4258;

export const HEALTHY: Rgb = 0x6dff9e;

const sideColours: Rgb[] = [];

export function sideColour(side: Side): Rgb {
  sideColours[side] ??= rgb(sideStyle(side).colour);
  return sideColours[side];
}
