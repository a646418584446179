import type { TurretKind } from "../../shared/content/turrets.ts";
import {
  type Art,
  type Canvas2D,
  darker,
  fill,
  fillOutlined,
  glowDot,
  lighter,
  linear,
  mirrored,
  oval,
  polygon,
  radial,
  repeatAround,
  stroke,
} from "./canvas.ts";

/** The rotating part of each turret. Its muzzle is 56 px to the right. */
const HEADS: Record<TurretKind, (ctx: Canvas2D) => void> = {
  basic(ctx) {
    barrel(ctx, 50, 5.5, "#ffb43c");
    housing(ctx, "M-16-8-9-14H9l9 7V7l-9 7H-9l-7-6Z", "#ffb43c");
  },
  multi(ctx) {
    for (const angle of [-0.48, 0.48, 0]) {
      ctx.save();
      ctx.rotate(angle);
      barrel(ctx, angle === 0 ? 48 : 41, 3.8, "#ff7a59");
      ctx.restore();
    }
    housing(ctx, "M-15-7 8-17Q22 0 8 17L-15 7Z", "#ff7a59");
  },
  weakest(ctx) {
    barrel(ctx, 56, 2.4, "#c4ff4d");
    for (const x of [26, 33, 40]) fillOutlined(ctx, `M${x}-5h2.5V5h-2.5Z`, "#c4ff4d");
    housing(ctx, "M-21 0-8-11 22-4V4L-8 11Z", "#c4ff4d");
    fillOutlined(ctx, "M-2-17h15v5H-2Z", steel(ctx, 17));
    glowDot(ctx, 14, -14.5, 2, "#ff4d5e");
  },
  homing(ctx) {
    mirrored(ctx, "y", () => {
      for (const y of [10, 17]) fillOutlined(ctx, `M24 ${y - 2.6}h8q6 1 9 2.6-3 1.6-9 2.6h-8Z`, "#ff7ad9");
      fillOutlined(ctx, "M-12 6H26V21H-7l-5-5Z", linear(ctx, [0, 6, 0, 21], "#e6ebfa", "#5d6486"));
      stroke(ctx, "M17 7.5v12M21 7.5v12", "#c2449d", 2);
    });
    housing(ctx, oval(0, 0, 11), "#ff7ad9");
  },
  slowing(ctx) {
    repeatAround(ctx, 6, () => {
      fillOutlined(ctx, "M5 0 17-6 32 0 17 6Z", "#4fa3f0");
      fill(ctx, "M5 0 17-6 32 0Z", "#d5f4ff");
    });
    fillOutlined(ctx, polygon(6, 10, 0.5), radial(ctx, 0, 0, 10, "#bfeeff", "#2c62c9"));
    glowDot(ctx, 0, 0, 5, "#8fe0ff");
  },
  "lane-sentry"(ctx) {
    mirrored(ctx, "y", () => {
      fillOutlined(ctx, "M2 5H44l8 3-8 4H2Z", steel(ctx, 12));
      fillOutlined(ctx, "M-24 9-6 22 16 18 20 11Z", linear(ctx, [0, 9, 0, 22], "#ffe9b0", "#a87a2a"));
    });
    housing(ctx, "M-22-7-12-14H12l9 9V5l-9 9H-12L-22 7Z", "#fff2c4");
  },
  "team-core"(ctx) {
    fillOutlined(ctx, polygon(6, 24, 0), radial(ctx, 0, 0, 24, "#ffffff", "#8890b0"));
    repeatAround(ctx, 3, () => fill(ctx, "M0 0H22L11 19Z", "#3d426055"));
    glowDot(ctx, 0, 0, 9, "#fff2c4");
  },
};

export function turretHeadArt(kind: TurretKind): Art {
  return { width: 120, height: 68, paint: HEADS[kind] };
}

/** Each level adds supports, and the last makes them gold. */
export function turretBaseArt(level: number): Art {
  const trim = level >= 3 ? "#ffcf5c" : "#aeb8d6";
  return {
    width: 76,
    height: 76,
    paint(ctx) {
      ctx.rotate(Math.PI / 4);
      repeatAround(ctx, (level - 1) * 4, () => {
        fillOutlined(
          ctx,
          "M20-7 30-5 35 0 30 5 20 7Z",
          linear(ctx, [0, -7, 0, 7], lighter(trim, 0.4), darker(trim, 0.55)),
        );
      });
      ctx.rotate(-Math.PI / 4);
      fillOutlined(ctx, polygon(8, 27, 0.5), linear(ctx, [-10, -26, 10, 26], "#7d86a8", "#383c58", "#1d1f33"));
      stroke(ctx, polygon(8, 25.6, 0.5), linear(ctx, [0, -26, 0, 26], trim, `${trim}22`), 1.2);
      fill(ctx, oval(0, 0, 21.5), "#0e0e1c");
      fill(ctx, oval(0, 0, 16.5), "#2a2d45");
    },
  };
}

function steel(ctx: Canvas2D, half: number): CanvasGradient {
  return linear(ctx, [0, -half, 0, half], "#9aa3c2", "#f4f7ff", "#8890b0", "#3d4260");
}

function barrel(ctx: Canvas2D, reach: number, half: number, accent: string): void {
  fillOutlined(ctx, `M0 ${-half}H${reach}V${half}H0Z`, steel(ctx, half));
  const lip = half + 1.4;
  fillOutlined(ctx, `M${reach - 7} ${-lip}h7V${lip}h-7Z`, linear(ctx, [0, -lip, 0, lip], accent, darker(accent, 0.5)));
}

function housing(ctx: Canvas2D, path: string, accent: string): void {
  fillOutlined(ctx, path, steel(ctx, 15));
  fillOutlined(ctx, oval(0, 0, 5.5), darker(accent, 0.5));
  glowDot(ctx, 0, 0, 3.6, accent);
}
