import type { Side } from "../../shared/content/sides.ts";
import { clamp, pointAlong, type Vec } from "../../shared/core/vector.ts";
import { glow, type Ink, type Rgb, rgb, solid } from "../art/colour.ts";
import { GLYPH_SIZE } from "../art/effect-art.ts";
import { sideLook } from "../art/side-looks.ts";
import type { Glyph, Sprites } from "../art/sprites.ts";
import { EffectClock } from "../effects/effect-clock.ts";
import { Ribbon } from "../effects/ribbon.ts";
import type { Camera } from "./camera.ts";
import { MOST_QUADS, Quads } from "./gpu/quads.ts";

export const DANGER: Rgb = 0xff4258;
export const HEALTHY: Rgb = 0x6dff9e;

const sideColours: Rgb[] = [];

export function colourOf(side: Side): Rgb {
  sideColours[side] ??= rgb(sideLook(side).colour);
  return sideColours[side];
}

/** What everything in the arena draws itself with: the layers of this frame, and the shapes that many of them share. */
export class Brush {
  /** From back to front. The rock comes between `floor` and `wakes`. */
  readonly layers = {
    /** Not seen itself: it lights the backdrop and the rock. */
    lights: new Quads(400),
    floor: new Quads(4096),
    wakes: new Quads(MOST_QUADS),
    bodies: new Quads(4096),
    effects: new Quads(MOST_QUADS),
    burning: new Quads(512),
    labels: new Quads(256),
    /** What a player must never lose sight of: enemy shots, health bars and their own ship's mark. */
    top: new Quads(MOST_QUADS),
  };
  readonly clock = new EffectClock();
  readonly ribbon = new Ribbon();
  readonly sprites: Sprites;
  readonly camera: Camera;
  /** The player's side, or null for a spectator. */
  side: Side | null = null;
  /** The share of each effect's particles to make. */
  richness = 1;
  /** How bright flashes are, 0 to 1. */
  flashes = 1;
  /** Text and bars grow by this on a small screen, to stay readable. */
  labelScale = 1;

  constructor(sprites: Sprites, camera: Camera) {
    this.sprites = sprites;
    this.camera = camera;
  }

  clear(): void {
    for (const layer of Object.values(this.layers)) layer.clear();
  }

  glyph(layer: Quads, name: Glyph, at: Vec, size: number, ink: Ink, angle = 0): void {
    layer.sprite(this.sprites.glyphs[name], at.x, at.y, angle, size / GLYPH_SIZE, ink);
  }

  light(at: Vec, radius: number, colour: Rgb, strength: number): void {
    this.glyph(this.layers.lights, "glow", at, radius * 2, glow(colour, strength));
  }

  line(layer: Quads, profile: Glyph, from: Vec, to: Vec, width: number, ink: Ink, endInk = ink): void {
    this.ribbon.add(from.x, from.y, width, ink);
    this.ribbon.add(to.x, to.y, width, endInk);
    this.ribbon.draw(layer, this.sprites.glyphs[profile]);
  }

  /** A circle, or the part of one that runs clockwise from an angle. */
  ring(
    layer: Quads,
    profile: Glyph,
    at: Vec,
    radius: number,
    width: number,
    ink: Ink,
    from = 0,
    sweep = 2 * Math.PI,
  ): void {
    const { u0, u1, v0, v1 } = this.sprites.glyphs[profile];
    const u = (u0 + u1) / 2;
    const inner = Math.max(0, radius - width / 2);
    const outer = radius + width / 2;
    const pieces = Math.ceil(Math.sqrt(outer) * sweep * 0.6);
    for (let corner = 0; corner < pieces * 2; corner++) {
      const angle = from + (sweep * ((corner + 1) >> 1)) / pieces;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      layer.vertex(at.x + cos * inner, at.y + sin * inner, u, v0, ink, 0);
      layer.vertex(at.x + cos * outer, at.y + sin * outer, u, v1, ink, 0);
    }
  }

  dashedRing(layer: Quads, at: Vec, radius: number, ink: Ink, turn: number): void {
    const dashes = Math.max(6, Math.round(radius / 7));
    const step = (2 * Math.PI) / dashes;
    for (let dash = 0; dash < dashes; dash++)
      this.ring(layer, "line", at, radius, 3.5, ink, turn + dash * step, step * 0.6);
  }

  /** `below` is how far under the spot it goes. `lost` is the share that has only just gone. */
  healthBar(at: Vec, below: number, span: number, share: number, colour: Rgb, lost = 0): void {
    const { top } = this.layers;
    const { block } = this.sprites.glyphs;
    const [width, height] = [span * this.labelScale, 4 * this.labelScale];
    const { x, y } = pointAlong(at, Math.PI / 2, below);
    const left = x - width / 2;
    top.box(left - 1.5, y - 1.5, width + 3, height + 3, block, solid(0x05030a, 0.75));
    top.box(left, y, width * clamp(share + lost, 0, 1), height, block, solid(0xffffff));
    top.box(left, y, width * clamp(share, 0, 1), height, block, solid(colour));
  }
}
