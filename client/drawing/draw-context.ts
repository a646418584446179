import type { Side } from "../../shared/content/sides.ts";
import { clamp, pointAlong, type Vec } from "../../shared/core/vector.ts";
import { glow, type PackedColour, type Rgb, solid } from "../art/colour.ts";
import { SHAPE_SIZE } from "../art/effect-art.ts";
import type { EffectShape, Sprites } from "../art/sprites.ts";
import { MAX_QUADS, QuadBatch } from "../gpu/quad-batch.ts";
import type { Camera } from "./camera.ts";
import { EffectClock } from "./effect-clock.ts";
import { Ribbon } from "./ribbon.ts";

const NO_RIPPLE: readonly number[] = [0, 0, 0, 0];

/** Passed to all drawing code: this frame's layers, the camera, the clock, and helpers for common shapes. */
export class DrawContext {
  /** From back to front. The rock is drawn between `floor` and `trails`. */
  readonly layers = {
    /** Drawn into the light map, whose colour lights the backdrop and the rock, and whose alpha heats the rock. */
    lights: new QuadBatch(500),
    floor: new QuadBatch(4096),
    trails: new QuadBatch(MAX_QUADS),
    bodies: new QuadBatch(4096),
    effects: new QuadBatch(MAX_QUADS),
    burning: new QuadBatch(512),
    labels: new QuadBatch(256),
    /** Never covered by effects: ships, enemy shots, health bars and the marker on the player's ship. */
    top: new QuadBatch(MAX_QUADS),
  };
  /** Each is a shader uniform: the ripple's centre, its radius, and how many pixels it shifts the cavern by. */
  readonly ripples = [NO_RIPPLE, NO_RIPPLE, NO_RIPPLE];
  readonly clock = new EffectClock();
  readonly ribbon = new Ribbon();
  readonly sprites: Sprites;
  readonly camera: Camera;
  /** The player's side, or null for a spectator. */
  side: Side | null = null;
  /** The fraction of each effect's particles to emit. */
  particleDensity = 1;
  /** 0 to 1. */
  flashStrength = 1;
  /** Text and bars grow by this on a small screen, to stay readable. */
  labelScale = 1;

  constructor(sprites: Sprites, camera: Camera) {
    this.sprites = sprites;
    this.camera = camera;
  }

  clear(): void {
    for (const layer of Object.values(this.layers)) layer.clear();
    this.ripples.fill(NO_RIPPLE);
  }

  shape(layer: QuadBatch, name: EffectShape, at: Vec, size: number, tint: PackedColour, angle = 0): void {
    layer.sprite(this.sprites.shapes[name], at.x, at.y, angle, size / SHAPE_SIZE, tint);
  }

  light(at: Vec, radius: number, colour: Rgb, strength: number): void {
    this.shape(this.layers.lights, "glow", at, radius * 2, glow(colour, strength));
  }

  line(
    layer: QuadBatch,
    profile: EffectShape,
    from: Vec,
    to: Vec,
    width: number,
    tint: PackedColour,
    endTint = tint,
  ): void {
    this.ribbon.add(from.x, from.y, width, tint);
    this.ribbon.add(to.x, to.y, width, endTint);
    this.ribbon.draw(layer, this.sprites.shapes[profile]);
  }

  /** A circle, or an arc that runs clockwise from the angle `from`. */
  ring(
    layer: QuadBatch,
    profile: EffectShape,
    at: Vec,
    radius: number,
    width: number,
    tint: PackedColour,
    from = 0,
    sweep = 2 * Math.PI,
  ): void {
    const { u0, u1, v0, v1 } = this.sprites.shapes[profile];
    const u = (u0 + u1) / 2;
    const inner = Math.max(0, radius - width / 2);
    const outer = radius + width / 2;
    const pieces = Math.ceil(Math.sqrt(outer) * sweep * 0.6);
    for (let corner = 0; corner < pieces * 2; corner++) {
      const angle = from + (sweep * ((corner + 1) >> 1)) / pieces;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      layer.vertex(at.x + cos * inner, at.y + sin * inner, u, v0, tint, 0);
      layer.vertex(at.x + cos * outer, at.y + sin * outer, u, v1, tint, 0);
    }
  }

  dashedRing(layer: QuadBatch, at: Vec, radius: number, tint: PackedColour, turn: number): void {
    const dashes = Math.max(6, Math.round(radius / 7));
    const step = (2 * Math.PI) / dashes;
    for (let dash = 0; dash < dashes; dash++)
      this.ring(layer, "line", at, radius, 3.5, tint, turn + dash * step, step * 0.6);
  }

  /**
   * `below` is its offset under `at`. `fraction` is the health left, and `lost` the health lost recently, both 0 to 1.
   */
  healthBar(at: Vec, below: number, span: number, fraction: number, colour: Rgb, lost = 0): void {
    const { top } = this.layers;
    const { block } = this.sprites.shapes;
    const [width, height] = [span * this.labelScale, 4 * this.labelScale];
    const { x, y } = pointAlong(at, Math.PI / 2, below);
    const left = x - width / 2;
    top.box(left - 1.5, y - 1.5, width + 3, height + 3, block, solid(0x05030a, 0.75));
    top.box(left, y, width * clamp(fraction + lost, 0, 1), height, block, solid(0xffffff));
    top.box(left, y, width * clamp(fraction, 0, 1), height, block, solid(colour));
  }
}
