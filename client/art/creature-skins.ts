import type { CREATURES, CreatureKind } from "../../shared/content/creatures.ts";
import { type Canvas2D, darker, fill, fillOutlined, lighter, linear, oval, radial, stroke } from "./canvas.ts";

export type Variant = (typeof CREATURES)[CreatureKind]["variant"];

export interface Skin {
  hide: string;
  /** Its eyes, and whatever else glows. */
  light: string;
}

export const SKINS: Record<Variant, Skin> = {
  plain: { hide: "#d63a6a", light: "#ffd24a" },
  swift: { hide: "#f5a524", light: "#fff7c2" },
  armoured: { hide: "#7484ad", light: "#ff5a45" },
  splitting: { hide: "#3fae66", light: "#d8ff55" },
  small: { hide: "#86cf45", light: "#f4ff9c" },
};

export function eggSac(ctx: Canvas2D, x: number, y: number, radius: number, light: string): void {
  const shine = radial(ctx, x - radius / 4, y - radius / 4, radius * 1.3, "#ffffff", light, darker(light, 0.6));
  fillOutlined(ctx, oval(x, y, radius), shine);
  fill(ctx, oval(x + radius / 8, y + radius / 6, radius / 3, radius / 2.4), `${darker(light, 0.75)}aa`);
}

export function armour(ctx: Canvas2D, path: string): void {
  fillOutlined(ctx, path, linear(ctx, [-8, -16, 8, 16], "#f2f6ff", "#97a3c6", "#414a6e"));
  stroke(ctx, path, `${lighter("#97a3c6", 0.7)}99`, 0.6);
}
