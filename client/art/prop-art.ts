import { PARTS, type PartId } from "../../shared/content/parts.ts";
import {
  type Art,
  darker,
  fill,
  fillOutlined,
  glowDot,
  lighter,
  linear,
  oval,
  polygon,
  radial,
  repeatAround,
  stroke,
} from "./canvas.ts";
import { ICON_SIZE, PART_ICONS } from "./part-icons.ts";
import { SLOT_COLOURS } from "./slot-colours.ts";

export function partIconArt(part: PartId): Art {
  return {
    width: 28,
    height: 28,
    paint(ctx) {
      ctx.translate(-ICON_SIZE / 2, -ICON_SIZE / 2);
      stroke(ctx, PART_ICONS[part], lighter(SLOT_COLOURS[PARTS[part].slot], 0.65), 2.1);
    },
  };
}

export const PROP_ART = {
  /** Grey, to be tinted by its part's slot. */
  capsule: {
    width: 60,
    height: 60,
    paint(ctx) {
      fillOutlined(ctx, polygon(6, 26, 0.5), linear(ctx, [0, -26, 0, 26], "#ffffff", "#b4b4b4"));
      fill(ctx, polygon(6, 22.8, 0.5), radial(ctx, 0, 0, 24, "#101010", "#1c1c1c", "#505050"));
    },
  },
  pad: {
    width: 88,
    height: 88,
    density: 1.5,
    paint(ctx) {
      stroke(ctx, oval(0, 0, 33), "#ffffff55", 1);
      repeatAround(ctx, 6, () => stroke(ctx, "M38.5-11A40 40 0 0 1 38.5 11", "#fff", 2.6));
    },
  },
  gem: {
    width: 28,
    height: 28,
    paint(ctx) {
      fillOutlined(ctx, "M0-11 7-1 0 11-7-1Z", "#ff7a1e");
      fill(ctx, "M0-11 7-1H-7Z", "#ffc44d");
      fill(ctx, "M0-11 2-1 0 11-3-1Z", "#fff2b8cc");
    },
  },
  coreBase: {
    width: 144,
    height: 144,
    paint(ctx) {
      fillOutlined(ctx, polygon(12, 55), linear(ctx, [0, -55, 0, 55], "#8a90b2", "#34364f", "#1a1a2c"));
      fillOutlined(ctx, oval(0, 0, 46), radial(ctx, 0, 0, 46, "#ffb13c", "#a82f12", "#1c0710"));
      repeatAround(ctx, 6, () => {
        fillOutlined(
          ctx,
          "M36 0 46-9 60-7 66 0 60 7 46 9Z",
          linear(ctx, [36, -9, 60, 9], "#ffe2ae", "#9aa0c0", "#3b3d5a"),
        );
        glowDot(ctx, 54, 0, 2.2, "#ffa630");
      });
    },
  },
  coreCrystal: {
    width: 72,
    height: 96,
    paint(ctx) {
      const gold = "#ff9d26";
      fillOutlined(ctx, "M0-44 24-18 24 16 0 44-24 16-24-18Z", gold);
      fill(ctx, "M0-44-24-18-10-12Z", lighter(gold, 0.75));
      fill(ctx, "M0-44 24-18 10-12Z", lighter(gold, 0.3));
      fill(ctx, "M0-44 10-12H-10Z", lighter(gold, 0.9));
      fill(ctx, "M-24-18-10-12V12L-24 16Z", "#ffc34f");
      fill(ctx, "M24-18 10-12V12L24 16Z", "#f06a18");
      fill(ctx, "M-24 16-10 12 0 44Z", "#f5821e");
      fill(ctx, "M24 16 10 12 0 44Z", darker("#f04a18", 0.2));
      fill(ctx, "M-10-12H10V12L0 44-10 12Z", radial(ctx, 0, 0, 36, "#ffffff", "#ffdf7a", gold));
    },
  },
} satisfies Record<string, Art>;
