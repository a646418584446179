// White shapes that are tinted as they are drawn.
import { clamp, length } from "../../shared/core/vector.ts";
import {
  type Art,
  type Canvas2D,
  createCanvas2D,
  fill,
  linear,
  oval,
  polygon,
  radial,
  repeatAround,
  stroke,
} from "./canvas.ts";
import { noiseTile } from "./noise.ts";

function whites(...opacities: number[]): string[] {
  return opacities.map((opacity) => `rgb(255 255 255 / ${opacity})`);
}

/** The cross-section of a ribbon or a ring, from one edge to the other. */
function profile(...opacities: number[]): Art {
  return {
    width: 32,
    height: 32,
    paint: (ctx) => fill(ctx, "M-16-16H16V16H-16Z", linear(ctx, [0, -16, 0, 16], ...whites(...opacities))),
  };
}

/** Every shape is 32 px square, so its scale is its size in pixels divided by this. */
export const SHAPE_SIZE = 32;

function shape(paint: Art["paint"], density = 2): Art {
  return { width: SHAPE_SIZE, height: SHAPE_SIZE, density, paint };
}

function round(...opacities: number[]): Art {
  return shape((ctx) => fill(ctx, oval(0, 0, 16), radial(ctx, 0, 0, 16, ...whites(...opacities))), 3);
}

/** A ragged ball of fire or smoke, whitest where it is thickest. */
function paintPuff(ctx: Canvas2D): void {
  const size = 80;
  const image = new ImageData(size, size);
  for (const [index, noise] of noiseTile(size, 5).entries()) {
    const reach = length((index % size) / size - 0.5, Math.floor(index / size) / size - 0.5) * 2;
    const thickness = clamp(1.25 - reach * 1.25 - (1 - noise) * 0.36, 0, 1);
    image.data.set([255, 90 + thickness * 330, 40 + thickness * 300, thickness * 640], index * 4);
  }
  const scratch = createCanvas2D(size, size);
  scratch.putImageData(image, 0, 0);
  ctx.drawImage(scratch.canvas, -16, -16, SHAPE_SIZE, SHAPE_SIZE);
}

export const EFFECT_ART = {
  block: profile(1, 1),
  line: profile(0, 1, 1, 1, 0),
  haze: profile(0, 0.1, 0.42, 1, 0.42, 0.1, 0),
  /** Two faint edges with an almost transparent middle. */
  lane: profile(0, 1, ...Array.from({ length: 17 }, (_, at) => 0.1 + ((at - 8) / 16) ** 2), 1, 0),
  /** Sharp at its outer edge, fading inward. */
  wave: profile(0, 0.02, 0.05, 0.09, 0.14, 0.2, 0.28, 0.38, 0.55, 1, 0),
  glow: round(1, 0.68, 0.38, 0.18, 0.07, 0.02, 0),
  dot: round(1, 1, 0.35, 0.08, 0),
  flare: shape((ctx) => {
    const ray = radial(ctx, 0, 0, 16, ...whites(1, 0.8, 0.1));
    repeatAround(ctx, 4, () => fill(ctx, "M0-3Q2-.6 16 0 2 .6 0 3Z", ray));
    fill(ctx, oval(0, 0, 9), radial(ctx, 0, 0, 9, ...whites(1, 0.4, 0)));
  }, 4),
  flame: shape((ctx) => {
    for (const half of [12, 8, 4]) {
      const tongue = `M-16 0C-15 ${-half} -6 ${-half} 16 0C-6 ${half} -15 ${half} -16 0Z`;
      fill(ctx, tongue, linear(ctx, [-16, 0, 16, 0], ...whites(0.7, 0.5, 0.1)));
    }
  }),
  puff: shape(paintPuff, 3),
  chip: shape((ctx) => fill(ctx, "M-14-3 2-9 15 2-4 9Z", "#fff"), 1),
  chevron: shape((ctx) => fill(ctx, "M-9-14 11 0-9 14-3 0Z", "#fff")),
  cross: shape((ctx) => repeatAround(ctx, 4, () => stroke(ctx, "M6 6l7 7", "#fff", 2.6))),
  flake: shape((ctx) => repeatAround(ctx, 6, () => stroke(ctx, "M0 0H14M11-4 8 0l3 4", "#fff", 1.8))),
  alert: shape((ctx) => stroke(ctx, "M0-11V3M0 11v.1", "#fff", 5.5)),
  bubble: shape((ctx) => {
    fill(ctx, oval(0, 0, 15.5), radial(ctx, 0, 0, 15.5, ...whites(0, 0, 0.02, 0.08, 0.2, 0.6)));
    stroke(ctx, oval(0, 0, 15.3), "#fff", 0.6);
    stroke(ctx, polygon(6, 15), "#ffffff66", 0.4);
  }, 5),
} satisfies Record<string, Art>;
