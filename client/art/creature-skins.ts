import type { CREATURES, CreatureKind } from "../../shared/content/creatures.ts";
import { darker, fill, lighter, linear, oval, type Pen, plate, radial, stroke } from "./pen.ts";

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

export function eggSac(pen: Pen, x: number, y: number, radius: number, light: string): void {
  const shine = radial(pen, x - radius / 4, y - radius / 4, radius * 1.3, "#ffffff", light, darker(light, 0.6));
  plate(pen, oval(x, y, radius), shine);
  fill(pen, oval(x + radius / 8, y + radius / 6, radius / 3, radius / 2.4), `${darker(light, 0.75)}aa`);
}

export function armour(pen: Pen, path: string): void {
  plate(pen, path, linear(pen, [-8, -16, 8, 16], "#f2f6ff", "#97a3c6", "#414a6e"));
  stroke(pen, path, `${lighter("#97a3c6", 0.7)}99`, 0.6);
}
