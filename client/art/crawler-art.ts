import {
  type Art,
  type Canvas2D,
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
  polygon,
  radial,
  repeatAround,
  stroke,
} from "./canvas.ts";
import { armour, eggSac, SKINS, type Skin, type Variant } from "./creature-skins.ts";

/** Seen from above. `stride` runs from 0 to 1 over one step of all six legs. */
export function crawlerArt(variant: Variant, stride: number): Art {
  const skin = SKINS[variant];
  const halfWidth = variant === "swift" ? 7 : 13;
  return {
    width: 68,
    height: 64,
    paint(ctx) {
      const phase = stride * 2 * Math.PI;
      mirrored(ctx, "y", (side) => {
        for (const leg of [-1, 0, 1]) paintLeg(ctx, skin, leg, Math.sin(phase + leg * Math.PI) * side);
        fillOutlined(ctx, `M18 3Q27 11 31 ${2.5 + Math.sin(phase)}Q25 5 21 0Z`, "#ffe9d2");
      });
      if (variant === "swift") fillOutlined(ctx, "M-16-4-32-7-25 0-32 7-16 4Z", lighter(skin.hide, 0.3));
      abdomen(ctx, skin, halfWidth);
      fillOutlined(ctx, oval(8, 0, 8, halfWidth * 0.4 + 4), shell(ctx, skin, 8, 11));
      fillOutlined(ctx, oval(17, 0, 6, 6.5), shell(ctx, skin, 17, 7));
      if (variant === "armoured") {
        for (const x of [-17, -7, 3])
          armour(
            ctx,
            `M${x - 8} 0 ${x - 4}-11 ${x - 7}-19 ${x + 6}-13 ${x + 10} 0 ${x + 6} 13 ${x - 7} 19 ${x - 4} 11Z`,
          );
      }
      if (variant === "splitting") {
        mirrored(ctx, "y", () => eggSac(ctx, -7, 9.5, 8, skin.light));
        eggSac(ctx, -19, 0, 8.5, skin.light);
      }
      mirrored(ctx, "y", () => glowDot(ctx, 19.5, 3.3, 1.7, skin.light));
    },
  };
}

export const DUMMY_ART: Art = {
  width: 64,
  height: 64,
  paint(ctx) {
    ctx.rotate(Math.PI / 4);
    repeatAround(ctx, 4, () => fillOutlined(ctx, "M16-5h9l2 5-2 5h-9Z", "#79829f"));
    fillOutlined(ctx, polygon(12, 21), radial(ctx, -6, 0, 28, "#fff6e4", "#b9a590"));
    stroke(ctx, oval(0, 0, 13.5), "#e5484d", 5);
    fill(ctx, oval(0, 0, 5.5), "#e5484d");
  },
};

function shell(ctx: Canvas2D, { hide }: Skin, x: number, radius: number): CanvasGradient {
  return radial(ctx, x + 2, -2, radius * 1.2, lighter(hide, 0.35), darker(hide, 0.1), darker(hide, 0.7));
}

function abdomen(ctx: Canvas2D, skin: Skin, halfWidth: number): void {
  const outline = oval(-9, 0, 16, halfWidth);
  fillOutlined(ctx, outline, shell(ctx, skin, -9, 16));
  clipped(ctx, outline, () => {
    for (const x of [-18, -11, -4]) {
      const seam = `M${x + 4}-14Q${x - 4} 0 ${x + 4} 14`;
      stroke(ctx, seam, darker(skin.hide, 0.8), 2.6);
      stroke(ctx, seam, radial(ctx, x, 0, 11, skin.light, `${skin.light}00`), 1.3);
    }
  });
}

function paintLeg(ctx: Canvas2D, { hide }: Skin, leg: number, swing: number): void {
  const path = `M${3 + leg * 5} 5L${2 + leg * 12 + swing * 3} 19L${leg * 19 + swing * 7} ${28 - Math.abs(leg) * 2}`;
  stroke(ctx, path, OUTLINE, 4.6);
  stroke(ctx, path, linear(ctx, [0, 8, 0, 28], darker(hide, 0.5), lighter(hide, 0.4)), 2.4);
}
