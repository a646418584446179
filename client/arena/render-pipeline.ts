import type { DrawContext } from "../drawing/draw-context.ts";
import { TextAtlas } from "../drawing/text-atlas.ts";
import { BURN_SHADER, BurnMasks } from "../effects/burn-masks.ts";
import { BurnPoints } from "../effects/burn-points.ts";
import type { EmberSource } from "../effects/dissolves.ts";
import { packPoints } from "../effects/emission.ts";
import { GpuEmbers } from "../effects/gpu-embers.ts";
import type { Gpu, Pass, RenderTarget, Texture } from "../gpu/gpu.ts";
import { SPRITE_SHADER } from "../gpu/sprite-shader.ts";
import { Cavern } from "./cavern/cavern.ts";

/** Lighting has no sharp edges, so a small light map is enough for any screen. */
const LIGHT_MAP = [144, 96] as const;

/** Owns the GPU resources, and renders a DrawContext's layers in order, with one draw call for each. */
export class RenderPipeline {
  readonly cavern: Cavern;
  readonly textAtlas = new TextAtlas();
  readonly masks: BurnMasks;
  readonly emberSource: EmberSource;
  private readonly gpu: Gpu;
  private readonly context: DrawContext;
  private readonly sheet: Texture;
  private readonly textTexture: Texture;
  private readonly lightMap: RenderTarget;
  private readonly passes: Record<keyof DrawContext["layers"], Pass>;

  constructor(gpu: Gpu, context: DrawContext) {
    this.gpu = gpu;
    this.context = context;
    this.sheet = gpu.texture(context.sprites.canvas, "mipmapped");
    this.masks = new BurnMasks(gpu, this.sheet);
    const points = new BurnPoints(this.masks, context.sprites);
    const packed = packPoints(points.all);
    const emission = packed && gpu.floatTexture(packed);
    this.emberSource = { points, embers: emission && new GpuEmbers(gpu, emission) };
    this.textTexture = gpu.texture(this.textAtlas.canvas, "mipmapped");
    this.lightMap = gpu.target(...LIGHT_MAP);
    this.cavern = new Cavern(gpu, context.sprites);
    const passes = Object.entries(context.layers).map(([name, quads]) => [
      name,
      gpu.pass(name === "burning" ? BURN_SHADER : SPRITE_SHADER, quads),
    ]);
    this.passes = Object.fromEntries(passes);
  }

  render(target: RenderTarget): void {
    const { context, cavern, passes, masks, textAtlas } = this;
    if (textAtlas.changed) this.gpu.refresh(this.textTexture);
    textAtlas.changed = false;
    const sheet = { uSheet: this.sheet };
    const view = { uView: context.camera.uView };
    const light = this.lightMap.texture as Texture;

    this.lightMap.clear();
    passes.lights(this.lightMap, sheet, view);
    cavern.renderBackdrop(target, context, light);
    passes.floor(target, sheet, view);
    cavern.renderRock(target, context, light);
    passes.trails(target, sheet, view);
    passes.bodies(target, sheet, view);
    passes.effects(target, sheet, view);
    passes.burning(target, masks.textures, { ...view, uNoiseScale: masks.uNoiseScale });
    this.emberSource.embers?.render(target, view.uView, context.clock.now);
    passes.labels(target, { uSheet: this.textTexture }, view);
    passes.top(target, sheet, view);
  }
}
