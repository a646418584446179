// The arena's art as small pictures for the HUD and menus. Nothing here needs Phaser or WebGL.
import type { CreatureKind } from "../../shared/content/creatures.ts";
import type { Side } from "../../shared/content/sides.ts";
import type { TurretKind } from "../../shared/content/turrets.ts";
import { type Art, type Canvas2D, createCanvas2D } from "./canvas.ts";
import { creatureArt } from "./creature-art.ts";
import { shipArt } from "./ship-art.ts";
import { sideStyle } from "./side-styles.ts";
import { turretBaseArt, turretHeadArt } from "./turret-art.ts";

const SIZE = 128;
const painted = new Map<string, HTMLCanvasElement>();

export function turretPortrait(kind: TurretKind): HTMLCanvasElement {
  return portrait(`turret ${kind}`, 80, (ctx) => {
    ctx.translate(-6, 6);
    turretBaseArt(1).paint(ctx);
    ctx.rotate(-Math.PI / 4);
    turretHeadArt(kind).paint(ctx);
  });
}

export function creaturePortrait(kind: CreatureKind): HTMLCanvasElement {
  const { moving } = creatureArt(kind);
  const art = (moving[1] ?? moving[0]) as Art;
  return portrait(`creature ${kind}`, art.width, art.paint);
}

export function shipPortrait(side: Side): HTMLCanvasElement {
  const art = shipArt(sideStyle(side));
  return portrait(`ship ${side}`, art.width, (ctx) => {
    ctx.rotate(-Math.PI / 2);
    art.paint(ctx);
  });
}

function portrait(key: string, span: number, paint: (ctx: Canvas2D) => void): HTMLCanvasElement {
  let canvas = painted.get(key);
  if (!canvas) {
    const ctx = createCanvas2D(SIZE, SIZE);
    ctx.setTransform(SIZE / span, 0, 0, SIZE / span, SIZE / 2, SIZE / 2);
    paint(ctx);
    canvas = ctx.canvas;
    painted.set(key, canvas);
  }
  return canvas;
}
