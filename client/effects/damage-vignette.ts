import type { Vec } from "../../shared/core/vector.ts";
import { glow } from "../art/colour.ts";
import { DANGER } from "../drawing/colours.ts";
import type { DrawContext } from "../drawing/draw-context.ts";

const WIDTH = 70;

/** Draws a red border around the view, using half of the `haze` gradient. */
export function drawDamageVignette({ camera, layers, sprites }: DrawContext, strength: number): void {
  const { left, top, width, height } = camera.area;
  const { u0, u1, v0, v1 } = sprites.shapes.haze;
  const corners = [0, 1, 3, 2, 0].map((corner) => ({ x: corner & 1, y: corner >> 1 }));
  const tint = glow(DANGER, strength);
  const u = (u0 + u1) / 2;
  for (let at = 0; at < 8; at++) {
    const { x, y } = corners[(at + 1) >> 1] as Vec;
    const [edgeX, edgeY] = [left + x * width, top + y * height];
    layers.effects.vertex(edgeX, edgeY, u, (v0 + v1) / 2, tint, 0);
    layers.effects.vertex(edgeX + (1 - 2 * x) * WIDTH, edgeY + (1 - 2 * y) * WIDTH, u, v1, tint, 0);
  }
}
