import { BURN_SHADER, BurnMasks } from "../effects/burn-masks.ts";
import { BurnPoints } from "../effects/burn-points.ts";
import type { Burning } from "../effects/dissolves.ts";
import { packPoints } from "../effects/emission.ts";
import { GpuEmbers } from "../effects/gpu-embers.ts";
import type { Brush } from "./brush.ts";
import { Cavern } from "./cavern/cavern.ts";
import type { Gpu, Pass, Target, Texture } from "./gpu/gpu.ts";
import { SPRITE_SHADER } from "./gpu/sprite-shader.ts";
import { Lettering } from "./lettering.ts";

/** Light is soft, so a tiny map of it serves any screen. */
const LIGHT_MAP = [144, 96] as const;

/** Owns what lives on the GPU, and turns a brush's layers into pixels: one draw call for each. */
export class Renderer {
  readonly cavern: Cavern;
  readonly lettering = new Lettering();
  readonly masks: BurnMasks;
  readonly burning: Burning;
  private readonly gpu: Gpu;
  private readonly brush: Brush;
  private readonly sheet: Texture;
  private readonly letters: Texture;
  private readonly lightMap: Target;
  private readonly passes: Record<keyof Brush["layers"], Pass>;

  constructor(gpu: Gpu, brush: Brush) {
    this.gpu = gpu;
    this.brush = brush;
    this.sheet = gpu.texture(brush.sprites.canvas, "mipmapped");
    this.masks = new BurnMasks(gpu, this.sheet);
    const points = new BurnPoints(this.masks, brush.sprites);
    const packed = packPoints(points.all);
    const emission = packed && gpu.floatTexture(packed);
    this.burning = { points, embers: emission && new GpuEmbers(gpu, emission) };
    this.letters = gpu.texture(this.lettering.canvas, "mipmapped");
    this.lightMap = gpu.target(...LIGHT_MAP);
    this.cavern = new Cavern(gpu, brush.sprites);
    const passes = Object.entries(brush.layers).map(([name, quads]) => [
      name,
      gpu.pass(name === "burning" ? BURN_SHADER : SPRITE_SHADER, quads),
    ]);
    this.passes = Object.fromEntries(passes);
  }

  render(target: Target): void {
    const { brush, cavern, passes, masks, lettering } = this;
    if (lettering.changed) this.gpu.refresh(this.letters);
    lettering.changed = false;
    const sheet = { uSheet: this.sheet };
    const view = { uView: brush.camera.uView };
    const light = this.lightMap.texture as Texture;

    this.lightMap.clear();
    passes.lights(this.lightMap, sheet, view);
    cavern.renderBackdrop(target, brush, light);
    passes.floor(target, sheet, view);
    cavern.renderRock(target, brush.camera, light);
    passes.wakes(target, sheet, view);
    passes.bodies(target, sheet, view);
    passes.effects(target, sheet, view);
    passes.burning(target, masks.textures, { ...view, uNoiseScale: masks.uNoiseScale });
    this.burning.embers?.render(target, view.uView, brush.clock.now);
    passes.labels(target, { uSheet: this.letters }, view);
    passes.top(target, sheet, view);
  }
}
