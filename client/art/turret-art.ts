import type { TurretKind } from "../../shared/content/turrets.ts";
import {
  type Art,
  around,
  darker,
  fill,
  lamp,
  lighter,
  linear,
  mirrored,
  oval,
  type Pen,
  plate,
  polygon,
  radial,
  stroke,
} from "./pen.ts";

/** What stands on a turret's base and turns. Its muzzle is 56 px to the right. */
const HEADS: Record<TurretKind, (pen: Pen) => void> = {
  basic(pen) {
    barrel(pen, 50, 5.5, "#ffb43c");
    housing(pen, "M-16-8-9-14H9l9 7V7l-9 7H-9l-7-6Z", "#ffb43c");
  },
  multi(pen) {
    for (const angle of [-0.48, 0.48, 0]) {
      pen.save();
      pen.rotate(angle);
      barrel(pen, angle === 0 ? 48 : 41, 3.8, "#ff7a59");
      pen.restore();
    }
    housing(pen, "M-15-7 8-17Q22 0 8 17L-15 7Z", "#ff7a59");
  },
  weakest(pen) {
    barrel(pen, 56, 2.4, "#c4ff4d");
    for (const x of [26, 33, 40]) plate(pen, `M${x}-5h2.5V5h-2.5Z`, "#c4ff4d");
    housing(pen, "M-21 0-8-11 22-4V4L-8 11Z", "#c4ff4d");
    plate(pen, "M-2-17h15v5H-2Z", steel(pen, 17));
    lamp(pen, 14, -14.5, 2, "#ff4d5e");
  },
  homing(pen) {
    mirrored(pen, "y", () => {
      for (const y of [10, 17]) plate(pen, `M24 ${y - 2.6}h8q6 1 9 2.6-3 1.6-9 2.6h-8Z`, "#ff7ad9");
      plate(pen, "M-12 6H26V21H-7l-5-5Z", linear(pen, [0, 6, 0, 21], "#e6ebfa", "#5d6486"));
      stroke(pen, "M17 7.5v12M21 7.5v12", "#c2449d", 2);
    });
    housing(pen, oval(0, 0, 11), "#ff7ad9");
  },
  slowing(pen) {
    around(pen, 6, () => {
      plate(pen, "M5 0 17-6 32 0 17 6Z", "#4fa3f0");
      fill(pen, "M5 0 17-6 32 0Z", "#d5f4ff");
    });
    plate(pen, polygon(6, 10, 0.5), radial(pen, 0, 0, 10, "#bfeeff", "#2c62c9"));
    lamp(pen, 0, 0, 5, "#8fe0ff");
  },
};

export function turretHeadArt(kind: TurretKind): Art {
  return { width: 120, height: 68, paint: HEADS[kind] };
}

/** Each level adds buttresses, and the last gilds them. */
export function turretBaseArt(level: number): Art {
  const trim = level >= 3 ? "#ffcf5c" : "#aeb8d6";
  return {
    width: 76,
    height: 76,
    paint(pen) {
      pen.rotate(Math.PI / 4);
      around(pen, (level - 1) * 4, () => {
        plate(pen, "M20-7 30-5 35 0 30 5 20 7Z", linear(pen, [0, -7, 0, 7], lighter(trim, 0.4), darker(trim, 0.55)));
      });
      pen.rotate(-Math.PI / 4);
      plate(pen, polygon(8, 27, 0.5), linear(pen, [-10, -26, 10, 26], "#7d86a8", "#383c58", "#1d1f33"));
      stroke(pen, polygon(8, 25.6, 0.5), linear(pen, [0, -26, 0, 26], trim, `${trim}22`), 1.2);
      fill(pen, oval(0, 0, 21.5), "#0e0e1c");
      fill(pen, oval(0, 0, 16.5), "#2a2d45");
    },
  };
}

function steel(pen: Pen, half: number): CanvasGradient {
  return linear(pen, [0, -half, 0, half], "#9aa3c2", "#f4f7ff", "#8890b0", "#3d4260");
}

function barrel(pen: Pen, reach: number, half: number, accent: string): void {
  plate(pen, `M0 ${-half}H${reach}V${half}H0Z`, steel(pen, half));
  const lip = half + 1.4;
  plate(pen, `M${reach - 7} ${-lip}h7V${lip}h-7Z`, linear(pen, [0, -lip, 0, lip], accent, darker(accent, 0.5)));
}

function housing(pen: Pen, path: string, accent: string): void {
  plate(pen, path, steel(pen, 15));
  plate(pen, oval(0, 0, 5.5), darker(accent, 0.5));
  lamp(pen, 0, 0, 3.6, accent);
}
