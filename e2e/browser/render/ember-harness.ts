// Draws dissolves with the real render pipeline, and nothing else.

import { RenderPipeline } from "../../../client/arena/render-pipeline.ts";
import { paintSprites } from "../../../client/art/sprites.ts";
import { Camera } from "../../../client/drawing/camera.ts";
import { DrawContext } from "../../../client/drawing/draw-context.ts";
import { BURN_SHADER } from "../../../client/effects/burn-masks.ts";
import { Dissolves } from "../../../client/effects/dissolves.ts";
import { Particles } from "../../../client/effects/particles.ts";
import { openScreen } from "../../../client/gpu/screen.ts";
import { SPRITE_SHADER } from "../../../client/gpu/sprite-shader.ts";
import { runFramesUntil } from "./fake-clock.ts";

/** Renders the 1600 × 900 world area around the origin, at `scale` pixels per world pixel. */
export async function openEmberHarness(scale: number) {
  const { gpu } = await runFramesUntil(openScreen(document.createElement("div")));
  const context = new DrawContext(paintSprites(), new Camera());
  const { masks, emberSource } = new RenderPipeline(gpu, context);
  const target = gpu.target(1600 * scale, 900 * scale);
  const sparks = gpu.pass(SPRITE_SHADER, context.layers.effects);
  const bodies = gpu.pass(BURN_SHADER, context.layers.burning);
  const { uView } = context.camera;
  let particles = new Particles(context);
  return {
    context,
    masks,
    emberSource,
    reset() {
      particles = new Particles(context);
      emberSource.embers?.clear();
      return new Dissolves(context, particles, emberSource);
    },
    drawBodies: () => bodies(target, masks.textures, { uView, uNoiseScale: masks.uNoiseScale }),
    drawEmbers() {
      target.clear();
      particles.draw();
      sparks(target, masks.textures, { uView });
      emberSource.embers?.render(target, uView, context.clock.now);
    },
    /** Bottom row first. */
    read: (width = target.width, height = target.height) => gpu.read(target, 0, 0, width, height),
  };
}
