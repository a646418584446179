import { css, mix, rgb } from "./colour.ts";

export type Pen = CanvasRenderingContext2D;
type Style = string | CanvasGradient;

/** A picture in world pixels, painted about its centre. What turns is painted facing right. */
export interface Art {
  width: number;
  height: number;
  /** Texture pixels for each world pixel, where the usual two would be wasted or too few. */
  density?: number;
  paint(pen: Pen): void;
}

export const OUTLINE = "#07050d";

export function createPen(width: number, height: number): Pen {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  // Painting on the CPU is quicker for thousands of small paths, and survives a lost GPU.
  const pen = canvas.getContext("2d", { willReadFrequently: true }) as Pen;
  pen.lineJoin = "round";
  pen.lineCap = "round";
  return pen;
}

export function fill(pen: Pen, path: string, style: Style): void {
  pen.fillStyle = style;
  pen.fill(new Path2D(path));
}

export function stroke(pen: Pen, path: string, style: Style, width: number): void {
  pen.strokeStyle = style;
  pen.lineWidth = width;
  pen.stroke(new Path2D(path));
}

/** A filled shape with the dark outline that keeps it apart from whatever is behind it. */
export function plate(pen: Pen, path: string, style: Style): void {
  stroke(pen, path, OUTLINE, 2.2);
  fill(pen, path, style);
}

export function within(pen: Pen, path: string, paint: () => void): void {
  pen.save();
  pen.clip(new Path2D(path));
  paint();
  pen.restore();
}

/** Paints, then paints again with the given axis reversed. */
export function mirrored(pen: Pen, axis: "x" | "y", paint: (side: number) => void): void {
  for (const side of [1, -1]) {
    pen.save();
    pen.scale(axis === "x" ? side : 1, axis === "y" ? side : 1);
    paint(side);
    pen.restore();
  }
}

export function around(pen: Pen, count: number, paint: (index: number) => void): void {
  for (let index = 0; index < count; index++) {
    pen.save();
    pen.rotate((index / count) * 2 * Math.PI);
    paint(index);
    pen.restore();
  }
}

export function oval(x: number, y: number, across: number, down = across): string {
  return `M${x - across} ${y}a${across} ${down} 0 1 0 ${2 * across} 0a${across} ${down} 0 1 0 ${-2 * across} 0Z`;
}

export function polygon(sides: number, radius: number, turn = 0): string {
  const corners = Array.from({ length: sides }, (_, index) => {
    const angle = ((index + turn) / sides) * 2 * Math.PI;
    return `${Math.cos(angle) * radius} ${Math.sin(angle) * radius}`;
  });
  return `M${corners.join("L")}Z`;
}

export function linear(pen: Pen, line: [number, number, number, number], ...colours: string[]): CanvasGradient {
  return withStops(pen.createLinearGradient(...line), colours);
}

export function radial(pen: Pen, x: number, y: number, radius: number, ...colours: string[]): CanvasGradient {
  return withStops(pen.createRadialGradient(x, y, 0, x, y, radius), colours);
}

/** A small light with a white heart and a halo. */
export function lamp(pen: Pen, x: number, y: number, radius: number, colour: string): void {
  const halo = radius * 2.6;
  fill(pen, oval(x, y, halo), radial(pen, x, y, halo, `${colour}cc`, `${colour}55`, `${colour}00`));
  fill(pen, oval(x, y, radius), radial(pen, x, y, radius, "#ffffff", lighter(colour, 0.5), colour));
}

export function lighter(colour: string, share: number): string {
  return css(mix(rgb(colour), 0xffffff, share));
}

/** Shadows lean to violet, as they do all over the cavern. */
export function darker(colour: string, share: number): string {
  return css(mix(rgb(colour), 0x0c0620, share));
}

function withStops(gradient: CanvasGradient, colours: string[]): CanvasGradient {
  colours.forEach((colour, index) => {
    gradient.addColorStop(index / (colours.length - 1), colour);
  });
  return gradient;
}
