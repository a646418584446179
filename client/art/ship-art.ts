import {
  type Art,
  clipped,
  darker,
  fill,
  fillOutlined,
  glowDot,
  lighter,
  linear,
  mirrored,
  OUTLINE,
  oval,
  stroke,
} from "./canvas.ts";
import type { Hull, SideStyle } from "./side-styles.ts";

/** One half of a ship. The other is its mirror image. */
interface HullPlan {
  wing: string;
  stripe: string;
  body: string;
  tip: [number, number];
}

const HULLS: Record<Hull, HullPlan> = {
  dart: {
    wing: "M16 3-12 22-23 24-17 14-20 7-10 3Z",
    stripe: "M6 5-14 18",
    body: "M29 0 15 4.5-4 8-16 6-19 0",
    tip: [-19, 22],
  },
  crescent: {
    wing: "M-16 2C-24 14-11 26 4 25 13 24 22 19 27 11 17 15 7 14 3 9L0 3Z",
    stripe: "M-13 10C-9 20 5 22 16 17.5",
    body: "M18 0C16 5 6 9-4 9-12 9-18 5-19 0",
    tip: [22, 14],
  },
  manta: {
    wing: "M20 3C11 8 7 18-2 28L-9 27C-7 19-11 12-21 9L-14 2Z",
    stripe: "M8 8 -3 22",
    body: "M25 0C21 5 10 7.5 0 7.5L-15 4-27 0",
    tip: [-5, 25],
  },
  fork: {
    wing: "M27 10 22 17-4 22-19 21-23 13-14 4 0 4 4 9Z",
    stripe: "M19 13-4 16.5-16 16",
    body: "M16 0 11 6-6 8-18 6-19 0",
    tip: [23, 12],
  },
  wasp: {
    wing: "M8 4 19 19 12 24-3 12-15 25-24 21-13 4Z",
    stripe: "M3 9 13 19M-9 10-17 20",
    body: "M28 0 18 4 10 6.5 2 5-8 8-18 5-21 0",
    tip: [15, 20],
  },
};

export function shipArt({ colour, hull }: SideStyle): Art {
  const { wing, stripe, body, tip } = HULLS[hull];
  return {
    width: 64,
    height: 64,
    paint(ctx) {
      mirrored(ctx, "y", (side) => {
        const shade = side > 0 ? 0.14 : 0;
        fillOutlined(ctx, "M-10 4h-11l-2 1.5v4l2 1.5h11Z", linear(ctx, [0, 4, 0, 11], "#8b93ad", "#2b2e45"));
        const paint = [0.4, 0, 0].map((depth) => darker(colour, depth + shade));
        fillOutlined(ctx, wing, linear(ctx, [-14, 2, 2, 22], ...paint));
        clipped(ctx, wing, () => {
          stroke(ctx, wing, lighter(colour, 0.45 - shade), 1.6);
          stroke(ctx, stripe, lighter(colour, 0.85), 1.8);
          stroke(ctx, body, "#07050d44", 5);
        });
        glowDot(ctx, ...tip, 1.4, colour);
        stroke(ctx, body, OUTLINE, 2.2);
      });
      mirrored(ctx, "y", (side) => {
        const metal = side > 0 ? ["#dde3f5", "#8891b5"] : ["#ffffff", "#d3dbf2"];
        fill(ctx, `${body}V-.3H14Z`, linear(ctx, [14, 0, -14, 12], ...metal));
        clipped(ctx, body, () => stroke(ctx, "M-9 0v3l-3 5M13 1.5l2 4", "#262a4499", 0.8));
      });
      stroke(ctx, "M-16 0h6", colour, 2.2);
      fillOutlined(
        ctx,
        "M12 0C8 4-1 4.5-5 0-1-4.5 8-4 12 0Z",
        linear(ctx, [-5, 3, 11, -2], darker(colour, 0.85), colour),
      );
      fill(ctx, oval(5, -1, 3, 0.9), "#ffffffdd");
    },
  };
}
