import { armour, eggSac, SKINS, type Skin, type Variant } from "./creature-skins.ts";
import {
  type Art,
  around,
  darker,
  fill,
  lamp,
  lighter,
  linear,
  mirrored,
  OUTLINE,
  oval,
  type Pen,
  plate,
  polygon,
  radial,
  stroke,
  within,
} from "./pen.ts";

/** Seen from above. `stride` runs from 0 to 1 over one step of all six legs. */
export function crawlerArt(variant: Variant, stride: number): Art {
  const skin = SKINS[variant];
  const girth = variant === "swift" ? 7 : 13;
  return {
    width: 68,
    height: 64,
    paint(pen) {
      const phase = stride * 2 * Math.PI;
      mirrored(pen, "y", (side) => {
        for (const leg of [-1, 0, 1]) paintLeg(pen, skin, leg, Math.sin(phase + leg * Math.PI) * side);
        plate(pen, `M18 3Q27 11 31 ${2.5 + Math.sin(phase)}Q25 5 21 0Z`, "#ffe9d2");
      });
      if (variant === "swift") plate(pen, "M-16-4-32-7-25 0-32 7-16 4Z", lighter(skin.hide, 0.3));
      abdomen(pen, skin, girth);
      plate(pen, oval(8, 0, 8, girth * 0.4 + 4), shell(pen, skin, 8, 11));
      plate(pen, oval(17, 0, 6, 6.5), shell(pen, skin, 17, 7));
      if (variant === "armoured") {
        for (const x of [-17, -7, 3])
          armour(
            pen,
            `M${x - 8} 0 ${x - 4}-11 ${x - 7}-19 ${x + 6}-13 ${x + 10} 0 ${x + 6} 13 ${x - 7} 19 ${x - 4} 11Z`,
          );
      }
      if (variant === "splitting") {
        mirrored(pen, "y", () => eggSac(pen, -7, 9.5, 8, skin.light));
        eggSac(pen, -19, 0, 8.5, skin.light);
      }
      mirrored(pen, "y", () => lamp(pen, 19.5, 3.3, 1.7, skin.light));
    },
  };
}

export const DUMMY_ART: Art = {
  width: 64,
  height: 64,
  paint(pen) {
    pen.rotate(Math.PI / 4);
    around(pen, 4, () => plate(pen, "M16-5h9l2 5-2 5h-9Z", "#79829f"));
    plate(pen, polygon(12, 21), radial(pen, -6, 0, 28, "#fff6e4", "#b9a590"));
    stroke(pen, oval(0, 0, 13.5), "#e5484d", 5);
    fill(pen, oval(0, 0, 5.5), "#e5484d");
  },
};

function shell(pen: Pen, { hide }: Skin, x: number, radius: number): CanvasGradient {
  return radial(pen, x + 2, -2, radius * 1.2, lighter(hide, 0.35), darker(hide, 0.1), darker(hide, 0.7));
}

function abdomen(pen: Pen, skin: Skin, girth: number): void {
  const outline = oval(-9, 0, 16, girth);
  plate(pen, outline, shell(pen, skin, -9, 16));
  within(pen, outline, () => {
    for (const x of [-18, -11, -4]) {
      const seam = `M${x + 4}-14Q${x - 4} 0 ${x + 4} 14`;
      stroke(pen, seam, darker(skin.hide, 0.8), 2.6);
      stroke(pen, seam, radial(pen, x, 0, 11, skin.light, `${skin.light}00`), 1.3);
    }
  });
}

function paintLeg(pen: Pen, { hide }: Skin, leg: number, swing: number): void {
  const path = `M${3 + leg * 5} 5L${2 + leg * 12 + swing * 3} 19L${leg * 19 + swing * 7} ${28 - Math.abs(leg) * 2}`;
  stroke(pen, path, OUTLINE, 4.6);
  stroke(pen, path, linear(pen, [0, 8, 0, 28], darker(hide, 0.5), lighter(hide, 0.4)), 2.4);
}
