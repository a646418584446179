// The real renderer's dissolves, with nothing else in the picture.
import { Brush } from "../../../client/arena/brush.ts";
import { Camera } from "../../../client/arena/camera.ts";
import { openScreen } from "../../../client/arena/gpu/screen.ts";
import { SPRITE_SHADER } from "../../../client/arena/gpu/sprite-shader.ts";
import { Renderer } from "../../../client/arena/renderer.ts";
import { paintSprites } from "../../../client/art/sprites.ts";
import { BURN_SHADER } from "../../../client/effects/burn-masks.ts";
import { Dissolves } from "../../../client/effects/dissolves.ts";
import { Particles } from "../../../client/effects/particles.ts";
import { crankUntil } from "./hand-crank.ts";

/** Its picture is the 1600 × 900 of world about the origin, at `scale` pixels to one. */
export async function openEmberRig(scale: number) {
  const { gpu } = await crankUntil(openScreen(document.createElement("div")));
  const brush = new Brush(paintSprites(), new Camera());
  const { masks, burning } = new Renderer(gpu, brush);
  const target = gpu.target(1600 * scale, 900 * scale);
  const sparks = gpu.pass(SPRITE_SHADER, brush.layers.effects);
  const bodies = gpu.pass(BURN_SHADER, brush.layers.burning);
  const { uView } = brush.camera;
  let particles = new Particles(brush);
  return {
    brush,
    masks,
    burning,
    startOver() {
      particles = new Particles(brush);
      burning.embers?.clear();
      return new Dissolves(brush, particles, burning);
    },
    drawBodies: () => bodies(target, masks.textures, { uView, uNoiseScale: masks.uNoiseScale }),
    drawEmbers() {
      target.clear();
      particles.draw();
      sparks(target, masks.textures, { uView });
      burning.embers?.render(target, uView, brush.clock.now);
    },
    /** Bottom row first. */
    read: (width = target.width, height = target.height) => gpu.read(target, 0, 0, width, height),
  };
}
