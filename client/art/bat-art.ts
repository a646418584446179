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
  oval,
  radial,
  stroke,
} from "./canvas.ts";
import { armour, eggSac, SKINS, type Skin, type Variant } from "./creature-skins.ts";

const BROOD_MOTHER_SKIN: Skin = { hide: "#a5309c", light: "#ffb03a" };

/** Seen from the front. `flap` runs from -1, wings down, to 1, wings up. */
export function batArt(variant: Variant, flap: number): Art {
  const skin = SKINS[variant];
  return {
    width: 84,
    height: 64,
    paint(ctx) {
      mirrored(ctx, "x", () => wing(ctx, skin, flap, variant === "swift" ? 0.35 : 1));
      ctx.translate(0, flap * 1.5);
      if (variant === "swift") fillOutlined(ctx, "M-3 8-7 27 0 17 7 27 3 8Z", skin.hide);
      torso(ctx, skin);
      if (variant === "splitting") eggs(ctx, skin);
      if (variant === "armoured") armour(ctx, "M-13-3H13L10 10 0 18-10 10Z");
      head(ctx, skin);
      if (variant === "armoured") armour(ctx, "M0-5-8-9-14-23-4-15 0-17 4-15 14-23 8-9Z");
    },
  };
}

/** Hanging by its feet, wrapped in its wings. */
export function roostingBatArt(variant: Variant): Art {
  const skin = SKINS[variant];
  return {
    width: 64,
    height: 64,
    paint(ctx) {
      ctx.scale(1, -1);
      mirrored(ctx, "x", () => {
        stroke(ctx, "M2 10 3 19l2 1", lighter(skin.hide, 0.4), 1.6);
        const cloak = "M-2 15C9 14 14 2 12-11 8-6 2-4-2 2Z";
        fillOutlined(ctx, cloak, linear(ctx, [0, 0, 13, 0], darker(skin.hide, 0.6), skin.hide));
        stroke(ctx, "M11-9Q9 6 1 13M10-8Q4 0 1 8", lighter(skin.hide, 0.35), 0.9);
      });
      if (variant === "armoured") armour(ctx, "M-8-1H8L5 9 0 12-5 9Z");
      if (variant === "splitting") eggSac(ctx, 0, 7, 6, skin.light);
      ctx.translate(0, -3);
      head(ctx, skin);
    },
  };
}

export function motherArt(flap: number): Art {
  return {
    width: 264,
    height: 184,
    density: 1.75,
    paint(ctx) {
      ctx.scale(3.1, 3.1);
      mirrored(ctx, "x", () => {
        ctx.save();
        ctx.translate(0, 9);
        ctx.scale(0.7, 0.7);
        wing(ctx, { ...BROOD_MOTHER_SKIN, hide: darker(BROOD_MOTHER_SKIN.hide, 0.3) }, flap * 0.4 - 0.6, 1, 0.5);
        ctx.restore();
        wing(ctx, BROOD_MOTHER_SKIN, flap * 0.8 + 0.15, 1.15, 0.45);
        glowDot(ctx, 24, -2 - flap * 9.5, 1.7, BROOD_MOTHER_SKIN.light);
      });
      ctx.scale(0.5, 0.5);
      broodBelly(ctx);
      crownedHead(ctx);
    },
  };
}

function broodBelly(ctx: Canvas2D): void {
  const belly = "M0-14C26-14 30 14 19 32 13 42 5 46 0 55-5 46-13 42-19 32-30 14-26-14 0-14Z";
  fillOutlined(ctx, belly, radial(ctx, 0, 18, 36, "#ff7a3c", "#7c1f66", "#240a34"));
  mirrored(ctx, "x", () => {
    for (const [x, y, radius] of [[14, 12, 6] as const, [10, 25, 5.5] as const])
      eggSac(ctx, x, y, radius, BROOD_MOTHER_SKIN.light);
    fillOutlined(ctx, "M14-8C30-6 35 8 29 24 28 11 23 3 13 1Z", linear(ctx, [14, -8, 30, 24], "#4a1656", "#f6d9f0"));
  });
  eggSac(ctx, 0, 16, 7.5, BROOD_MOTHER_SKIN.light);
  eggSac(ctx, 0, 35, 5, BROOD_MOTHER_SKIN.light);
}

function crownedHead(ctx: Canvas2D): void {
  const bone = linear(ctx, [0, -52, 0, -16], "#fff1d6", "#b0709e", "#4a1656");
  mirrored(ctx, "x", () => {
    fillOutlined(ctx, "M9-16C26-18 32-32 25-50 24-36 18-29 7-26Z", bone);
    fillOutlined(ctx, "M3-24 12-43 11-22Z", bone);
    fillOutlined(ctx, "M4-2 6 9 10-4Z", "#fff1d6");
  });
  fillOutlined(ctx, "M-4-25 0-46 4-25Z", bone);
  fillOutlined(ctx, "M0-29 14-24 18-13 10-2 0 3-10-2-18-13-14-24Z", linear(ctx, [0, -29, 0, 3], "#b543ad", "#2c0c3c"));
  mirrored(ctx, "x", () => {
    glowDot(ctx, 8.5, -12, 3, "#ff5a2e");
    fill(ctx, "M2.5-9 14-17 11-9.5Z", "#fff3b0");
    glowDot(ctx, 5, -20, 1.4, BROOD_MOTHER_SKIN.light);
  });
}

function wing(ctx: Canvas2D, { hide }: Skin, flap: number, depth: number, line = 1): void {
  const wrist = `17 ${-8 - 11 * flap}`;
  const [tipX, tipY] = [40 - 5 * flap * flap, -3 - 24 * flap];
  const [outerX, outerY] = [31 - 2 * flap * flap, -2 + 12 * depth - 15 * flap];
  const [innerX, innerY] = [18, 1 + 13 * depth - 7 * flap];
  const arm = `M3-3L${wrist}Q${tipX - 9} ${tipY * 0.7 - 9} ${tipX} ${tipY}`;
  const membrane = `${arm}Q${outerX - 1} ${(tipY + outerY) / 2 - 2} ${outerX} ${outerY}Q23 ${(outerY + innerY) / 2 - 7} ${innerX} ${innerY}Q11 ${innerY / 2 - 1} 3 11Z`;
  stroke(ctx, membrane, "#07050d", 2.4 * line);
  fill(ctx, membrane, radial(ctx, 12, -6 - 8 * flap, 27, darker(hide, 0.8), darker(hide, 0.4), hide));
  clipped(ctx, membrane, () => {
    stroke(ctx, membrane, lighter(hide, 0.25), 1.5 * line);
    stroke(ctx, `M${outerX} ${outerY}L${wrist}L${innerX} ${innerY}`, lighter(hide, 0.1), line);
  });
  stroke(ctx, `${arm}M${wrist}l-1-4`, lighter(hide, 0.55), 1.5 * line);
}

/** One egg for each bat that it splits into. */
function eggs(ctx: Canvas2D, { light }: Skin): void {
  mirrored(ctx, "x", () => eggSac(ctx, 9.5, 7, 5, light));
  eggSac(ctx, 0, 14, 7, light);
}

function torso(ctx: Canvas2D, { hide }: Skin): void {
  const fur = radial(ctx, -2, -1, 16, hide, darker(hide, 0.5), darker(hide, 0.8));
  fillOutlined(ctx, `${oval(0, 3, 8.5, 11)}M-4 12l-1 5 3-3h4l3 3-1-5Z`, fur);
}

function head(ctx: Canvas2D, { hide, light }: Skin): void {
  const skull = "M0-12 4-12 10-21 9.5-8Q8 0 0 3-8 0-9.5-8L-10-21-4-12Z";
  fillOutlined(ctx, skull, linear(ctx, [0, -20, 0, 3], lighter(hide, 0.4), darker(hide, 0.3), darker(hide, 0.75)));
  mirrored(ctx, "x", () => {
    glowDot(ctx, 4.2, -5.5, 1.7, light);
    fill(ctx, "M1.2-4 7.5-8 6-3.6Z", lighter(light, 0.6));
    fill(ctx, "M1.3 0 2.6 4.5 3.8-.6Z", "#ffffff");
  });
}
