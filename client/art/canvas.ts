import { css, mix, rgb } from "./colour.ts";

export type Canvas2D = CanvasRenderingContext2D;
type Style = string | CanvasGradient;

/** A vector image in world pixels, painted around its centre. Anything that rotates is painted facing right. */
export interface Art {
  width: number;
  height: number;
  /** Texture pixels per world pixel. The default is 2. */
  density?: number;
  paint(ctx: Canvas2D): void;
}

export const OUTLINE = "#07050d";

export function createCanvas2D(width: number, height: number): Canvas2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  // Painting on the CPU is quicker for thousands of small paths, and survives a lost GPU.
  const ctx = canvas.getContext("2d", { willReadFrequently: true }) as Canvas2D;
  ctx.lineJoin = "round";
  ctx.lineCap = "round";
  return ctx;
}

export function fill(ctx: Canvas2D, path: string, style: Style): void {
  ctx.fillStyle = style;
  ctx.fill(new Path2D(path));
}

export function stroke(ctx: Canvas2D, path: string, style: Style, width: number): void {
  ctx.strokeStyle = style;
  ctx.lineWidth = width;
  ctx.stroke(new Path2D(path));
}

/** A filled shape with a dark outline, for contrast with the background. */
export function fillOutlined(ctx: Canvas2D, path: string, style: Style): void {
  stroke(ctx, path, OUTLINE, 2.2);
  fill(ctx, path, style);
}

export function clipped(ctx: Canvas2D, path: string, paint: () => void): void {
  ctx.save();
  ctx.clip(new Path2D(path));
  paint();
  ctx.restore();
}

/** Paints, then paints again with the given axis reversed. */
export function mirrored(ctx: Canvas2D, axis: "x" | "y", paint: (side: number) => void): void {
  for (const side of [1, -1]) {
    ctx.save();
    ctx.scale(axis === "x" ? side : 1, axis === "y" ? side : 1);
    paint(side);
    ctx.restore();
  }
}

export function repeatAround(ctx: Canvas2D, count: number, paint: (index: number) => void): void {
  for (let index = 0; index < count; index++) {
    ctx.save();
    ctx.rotate((index / count) * 2 * Math.PI);
    paint(index);
    ctx.restore();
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

export function linear(ctx: Canvas2D, line: [number, number, number, number], ...colours: string[]): CanvasGradient {
  return withStops(ctx.createLinearGradient(...line), colours);
}

export function radial(ctx: Canvas2D, x: number, y: number, radius: number, ...colours: string[]): CanvasGradient {
  return withStops(ctx.createRadialGradient(x, y, 0, x, y, radius), colours);
}

/** A small light with a white centre and a halo. */
export function glowDot(ctx: Canvas2D, x: number, y: number, radius: number, colour: string): void {
  const halo = radius * 2.6;
  fill(ctx, oval(x, y, halo), radial(ctx, x, y, halo, `${colour}cc`, `${colour}55`, `${colour}00`));
  fill(ctx, oval(x, y, radius), radial(ctx, x, y, radius, "#ffffff", lighter(colour, 0.5), colour));
}

export function lighter(colour: string, fraction: number): string {
  return css(mix(rgb(colour), 0xffffff, fraction));
}

/** Mixes toward dark violet, to match the cavern's shadows. */
export function darker(colour: string, fraction: number): string {
  return css(mix(rgb(colour), 0x0c0620, fraction));
}

function withStops(gradient: CanvasGradient, colours: string[]): CanvasGradient {
  colours.forEach((colour, index) => {
    gradient.addColorStop(index / (colours.length - 1), colour);
  });
  return gradient;
}
