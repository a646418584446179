// Draws dissolves with the real render pipeline, and nothing else.

import { Camera } from "../../../client/arena/camera.ts";
import { RenderPipeline } from "../../../client/arena/render-pipeline.ts";
import { paintSprites } from "../../../client/art/sprites.ts";
import { DrawContext } from "../../../client/drawing/draw-context.ts";
import { BURN_SHADER } from "../../../client/effects/burn-masks.ts";
import { Dissolves } from "../../../client/effects/dissolves.ts";
import { Particles } from "../../../client/effects/particles.ts";
import { openScreen } from "../../../client/gpu/screen.ts";
import { SPRITE_SHADER } from "../../../client/gpu/sprite-shader.ts";
import { crankUntil } from "./hand-crank.ts";

/** Renders the 1600 × 900 world area around the origin, at `scale` pixels per world pixel. */
export async function openEmberRig(scale: number) {
  const { gpu } = await crankUntil(openScreen(document.createElement("div")));
  const brush = new DrawContext(paintSprites(), new Camera());
  const { masks, emberSource } = new RenderPipeline(gpu, brush);
  const target = gpu.target(1600 * scale, 900 * scale);
  const sparks = gpu.pass(SPRITE_SHADER, brush.layers.effects);
  const bodies = gpu.pass(BURN_SHADER, brush.layers.burning);
  const { uView } = brush.camera;
  let particles = new Particles(brush);
  return {
    brush,
    masks,
    emberSource,
    startOver() {
      particles = new Particles(brush);
      emberSource.embers?.clear();
      return new Dissolves(brush, particles, emberSource);
    },
    drawBodies: () => bodies(target, masks.textures, { uView, uNoiseScale: masks.uNoiseScale }),
    drawEmbers() {
      target.clear();
      particles.draw();
      sparks(target, masks.textures, { uView });
      emberSource.embers?.render(target, uView, brush.clock.now);
    },
    /** Bottom row first. */
    read: (width = target.width, height = target.height) => gpu.read(target, 0, 0, width, height),
  };
}
