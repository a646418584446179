import {
  type Art,
  fill,
  fillOutlined,
  glowDot,
  linear,
  oval,
  polygon,
  radial,
  repeatAround,
  stroke,
} from "./canvas.ts";

const FACETS = ["#8ff4ff", "#b9a0ff", "#ff9ce6"];

/** Three blades of armour round a bright heart. `open` runs from 0, shut, to 1, with the heart exposed. */
export function prismArt(open: number): Art {
  return {
    width: 196,
    height: 196,
    density: 1.25,
    paint(ctx) {
      fill(ctx, oval(0, 0, 62), radial(ctx, 0, 0, 62, "#ffd76aee", "#ff8a2455", "#ff8a2400"));
      fillOutlined(ctx, polygon(6, 30), radial(ctx, 0, 0, 32, "#ffffff", "#ffe27a", "#ff7a2e"));
      repeatAround(ctx, 6, () => stroke(ctx, "M11 0H29", "#ffffffaa", 1.2));
      repeatAround(ctx, 3, (blade) => {
        const tint = FACETS[blade] as string;
        ctx.translate(open * 24, 0);
        const outline = "M2 0 19-31 31-30 72 0 31 30 19 31Z";
        fillOutlined(ctx, outline, linear(ctx, [0, -30, 40, 30], "#f4fbff", "#7f8fd0", "#1d1a4a"));
        fill(ctx, "M2 0 19-31 30 0Z", `${tint}88`);
        fill(ctx, "M30 0 31-30 72 0Z", linear(ctx, [30, -30, 72, 0], "#ffffff", tint));
        fill(ctx, "M30 0 31 30 72 0Z", linear(ctx, [30, 30, 72, 0], "#2b2668", tint));
        stroke(ctx, "M2 0H72M19-31 30 0 19 31M31-30 30 0 31 30", "#ffffff99", 0.9);
        stroke(ctx, outline, tint, 1.1);
      });
      glowDot(ctx, 0, 0, 5 + open * 7, "#ffd24a");
    },
  };
}
