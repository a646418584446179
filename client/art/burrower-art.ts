import {
  type Art,
  darker,
  fill,
  fillOutlined,
  glowDot,
  linear,
  mirrored,
  oval,
  polygon,
  radial,
  repeatAround,
  stroke,
} from "./canvas.ts";

const HIDE = "#c9803a";
const LIGHT = "#b6ff5a";
const SEGMENTS = [
  { x: -88, radius: 13 },
  { x: -72, radius: 22 },
  { x: -51, radius: 31 },
  { x: -26, radius: 39 },
];

/** Seen from above: a ringed grub with a round mouth and two shovel jaws. `flex` runs from -1 to 1. */
export function burrowerArt(flex: number): Art {
  return {
    width: 216,
    height: 136,
    density: 1.25,
    paint(ctx) {
      for (const { x, radius } of SEGMENTS) {
        ctx.save();
        ctx.translate(x, flex * (x / 30) ** 2 * Math.cos(x / 28));
        mirrored(ctx, "y", () => fillOutlined(ctx, `M8 ${radius - 5}-13 ${radius + 15}-8 ${radius - 6}Z`, "#f3dfb8"));
        const shell = radial(ctx, 2, -radius / 4, radius * 1.2, "#f0b872", HIDE, darker(HIDE, 0.8));
        fillOutlined(ctx, oval(0, 0, radius * 0.8, radius), shell);
        mirrored(ctx, "y", () => glowDot(ctx, -radius * 0.4, radius * 0.5, radius / 13, LIGHT));
        ctx.restore();
      }
      mirrored(ctx, "y", () => {
        ctx.rotate(flex * 0.08);
        const jaw = "M10 38Q62 72 98 14L80 24 76 14 66 27 58 19 40 24Z";
        fillOutlined(ctx, jaw, linear(ctx, [10, 40, 98, 14], "#5a3420", "#d9b98a", "#fff6e0"));
      });
      ctx.translate(10, 0);
      fillOutlined(ctx, polygon(10, 47), radial(ctx, 0, -8, 54, "#f7cd8e", HIDE, darker(HIDE, 0.7)));
      repeatAround(ctx, 10, () => stroke(ctx, "M32 0H46", darker(HIDE, 0.7), 1.6));
      fillOutlined(ctx, oval(0, 0, 31), radial(ctx, 0, 0, 31, LIGHT, "#2f4a12", "#12060a"));
      repeatAround(ctx, 10, () => fill(ctx, `M30-6 ${14 + flex * 3} 0 30 6Z`, "#fff6e0"));
    },
  };
}
