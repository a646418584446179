import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { paintBackdrop } from "../../art/backdrop-art.ts";
import { channels } from "../../art/colour.ts";
import { CAVERN_PALETTES } from "../../art/palettes.ts";
import type { Sprites } from "../../art/sprites.ts";
import { generateStones } from "../../art/stone-art.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import type { Gpu, Pass, RenderTarget, Texture, Uniforms } from "../../gpu/gpu.ts";
import { QuadBatch } from "../../gpu/quad-batch.ts";
import { BACKDROP_SHADER, DEEP_ROCK_SHADER, ROCK_SHADER, UPSCALE_SHADER } from "./cavern-shaders.ts";
import { Decorations } from "./decorations.ts";
import { outlineOf } from "./outline.ts";
import { RockDistanceField } from "./rock-distance-field.ts";
import { ViewTiles } from "./view-tiles.ts";

interface MapResources {
  map: ArenaMap;
  field: RockDistanceField;
  texture: Texture;
  decorations: Decorations;
}

/** Draws the backdrop, and the rock and decorations of the current map. */
export class Cavern {
  private readonly gpu: Gpu;
  private readonly sprites: Sprites;
  private readonly backdropTexture: Texture;
  private readonly stones: Texture;
  private readonly lowRes: RenderTarget;
  private readonly fullScreen = new QuadBatch(1);
  private readonly tiles = new ViewTiles();
  private readonly passes: Record<"backdrop" | "upscale" | "rock" | "deepRock", Pass>;
  private colours = coloursOf("ember");
  private loaded: MapResources | null = null;

  constructor(gpu: Gpu, sprites: Sprites) {
    this.gpu = gpu;
    this.sprites = sprites;
    this.backdropTexture = gpu.texture(paintBackdrop(), "repeating");
    this.stones = gpu.texture(generateStones(), "repeating");
    this.lowRes = gpu.target(3, 3);
    this.passes = {
      backdrop: gpu.pass(BACKDROP_SHADER, this.fullScreen),
      upscale: gpu.pass(UPSCALE_SHADER, this.tiles.open),
      rock: gpu.pass(ROCK_SHADER, this.tiles.litRock),
      deepRock: gpu.pass(DEEP_ROCK_SHADER, this.tiles.deepRock),
    };
  }

  setMap(map: ArenaMap | null): void {
    if (map === (this.loaded?.map ?? null)) return;
    if (this.loaded) this.gpu.release(this.loaded.texture);
    this.loaded = null;
    if (!map) return;
    const outline = outlineOf(map);
    const field = new RockDistanceField(map, outline);
    const decorations = new Decorations(outline, field, CAVERN_PALETTES[map.palette], this.sprites);
    this.loaded = { map, field, decorations, texture: this.gpu.texture(field.pixels, "plain") };
    this.colours = coloursOf(map.palette);
  }

  drawDecorations(context: DrawContext): void {
    this.loaded?.decorations.draw(context);
  }

  /** The backdrop is blurry, so it is rendered at low resolution and upscaled. */
  renderBackdrop(target: RenderTarget, { camera, clock, ripples }: DrawContext, uLight: Texture): void {
    const { left, top, width, height } = camera.area;
    const scale = Math.min(0.4, 1100 / Math.max(target.width, target.height));
    const [across, down] = [Math.ceil(target.width * scale), Math.ceil(target.height * scale)];
    if (across !== this.lowRes.width || down !== this.lowRes.height) this.lowRes.resize(across, down);
    this.tiles.classify(camera.area, this.loaded?.field);
    this.fullScreen.clear();
    this.fullScreen.box(left - 1, top - 1, width + 2, height + 2);
    const { uView } = camera;
    const uniforms = { uView, uEye: uView.slice(0, 2), uTime: clock.now, uMapHeight: this.loaded?.map.height ?? 900 };
    this.passes.backdrop(
      this.lowRes,
      { uTile: this.backdropTexture, uLight },
      { ...uniforms, ...this.sharedUniforms(ripples) },
    );
    this.passes.upscale(target, { uLowRes: this.lowRes.texture as Texture }, { uView });
  }

  renderRock(target: RenderTarget, { camera, ripples }: DrawContext, uLight: Texture): void {
    if (!this.loaded) return;
    const { field, texture } = this.loaded;
    const uFieldPlace = [1 / (field.pixels.width * field.cell), 1 / (field.pixels.height * field.cell), field.margin];
    const uniforms = {
      uView: camera.uView,
      uFieldPlace,
      uSharpness: target.width / camera.area.width,
      ...this.sharedUniforms(ripples),
    };
    this.passes.deepRock(target, { uStones: this.stones }, uniforms);
    this.passes.rock(target, { uField: texture, uStones: this.stones, uLight }, uniforms);
  }

  private sharedUniforms(ripples: DrawContext["ripples"]): Uniforms {
    return { ...this.colours, ...Object.fromEntries(ripples.map((ripple, slot) => [`uRipple${slot}`, ripple])) };
  }
}

function coloursOf(name: ArenaMap["palette"]): Uniforms {
  const { shadow, haze, depths, rock, topLight, underLight } = CAVERN_PALETTES[name];
  return {
    uShadow: channels(shadow),
    uHaze: channels(haze),
    uDepths: channels(depths),
    uRock: channels(rock),
    uTopLight: channels(topLight),
    uUnderLight: channels(underLight),
  };
}
