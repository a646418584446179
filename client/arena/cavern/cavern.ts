import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { paintBackdrop } from "../../art/backdrop-art.ts";
import { channels } from "../../art/colour.ts";
import { CAVERN_PALETTES } from "../../art/palettes.ts";
import type { Sprites } from "../../art/sprites.ts";
import { carveStones } from "../../art/stone-art.ts";
import type { Brush } from "../brush.ts";
import type { Camera } from "../camera.ts";
import type { Gpu, Pass, Target, Texture, Uniforms } from "../gpu/gpu.ts";
import { Quads } from "../gpu/quads.ts";
import { BACKDROP_SHADER, DEEP_ROCK_SHADER, ENLARGE_SHADER, ROCK_SHADER } from "./cavern-shaders.ts";
import { outlineOf } from "./outline.ts";
import { RockField } from "./rock-field.ts";
import { Decorations } from "./scenery.ts";
import { ViewTiles } from "./view-tiles.ts";

interface Ground {
  map: ArenaMap;
  field: RockField;
  texture: Texture;
  scenery: Decorations;
}

/** The place itself: the distant backdrop, and the rock of the current map. */
export class Cavern {
  private readonly gpu: Gpu;
  private readonly sprites: Sprites;
  private readonly tile: Texture;
  private readonly stones: Texture;
  private readonly small: Target;
  private readonly wholeView = new Quads(1);
  private readonly tiles = new ViewTiles();
  private readonly passes: Record<"backdrop" | "enlarge" | "rock" | "deepRock", Pass>;
  private colours = coloursOf("ember");
  private ground: Ground | null = null;

  constructor(gpu: Gpu, sprites: Sprites) {
    this.gpu = gpu;
    this.sprites = sprites;
    this.tile = gpu.texture(paintBackdrop(), "repeating");
    this.stones = gpu.texture(carveStones(), "repeating");
    this.small = gpu.target(3, 3);
    this.passes = {
      backdrop: gpu.pass(BACKDROP_SHADER, this.wholeView),
      enlarge: gpu.pass(ENLARGE_SHADER, this.tiles.open),
      rock: gpu.pass(ROCK_SHADER, this.tiles.litRock),
      deepRock: gpu.pass(DEEP_ROCK_SHADER, this.tiles.deepRock),
    };
  }

  show(map: ArenaMap | null): void {
    if (map === (this.ground?.map ?? null)) return;
    if (this.ground) this.gpu.release(this.ground.texture);
    this.ground = null;
    if (!map) return;
    const outline = outlineOf(map);
    const field = new RockField(map, outline);
    const scenery = new Decorations(outline, field, CAVERN_PALETTES[map.palette], this.sprites);
    this.ground = { map, field, scenery, texture: this.gpu.texture(field.pixels, "plain") };
    this.colours = coloursOf(map.palette);
  }

  drawScenery(brush: Brush): void {
    this.ground?.scenery.draw(brush);
  }

  /** It is far away and out of focus, so it is drawn small and enlarged. */
  renderBackdrop(target: Target, { camera, clock }: Brush, uLight: Texture): void {
    const { left, top, width, height } = camera.area;
    const shrink = Math.min(0.4, 1100 / Math.max(target.width, target.height));
    const [across, down] = [Math.ceil(target.width * shrink), Math.ceil(target.height * shrink)];
    if (across !== this.small.width || down !== this.small.height) this.small.resize(across, down);
    this.tiles.sort(camera.area, this.ground?.field);
    this.wholeView.clear();
    this.wholeView.box(left - 1, top - 1, width + 2, height + 2);
    const { uView } = camera;
    const place = { uView, uEye: uView.slice(0, 2), uTime: clock.now, uMapHeight: this.ground?.map.height ?? 900 };
    this.passes.backdrop(this.small, { uTile: this.tile, uLight }, { ...place, ...this.colours });
    this.passes.enlarge(target, { uSmall: this.small.texture as Texture }, { uView });
  }

  renderRock(target: Target, camera: Camera, uLight: Texture): void {
    if (!this.ground) return;
    const { field, texture } = this.ground;
    const uFieldPlace = [1 / (field.pixels.width * field.cell), 1 / (field.pixels.height * field.cell), field.margin];
    const place = { uView: camera.uView, uFieldPlace, uSharpness: target.width / camera.area.width };
    this.passes.deepRock(target, { uStones: this.stones }, { ...place, ...this.colours });
    this.passes.rock(target, { uField: texture, uStones: this.stones, uLight }, { ...place, ...this.colours });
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
