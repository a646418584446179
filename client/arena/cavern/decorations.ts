import { Random } from "../../../shared/core/random.ts";
import { distance, pointAlong, type Vec } from "../../../shared/core/vector.ts";
import { glow, mix, solid, WHITE } from "../../art/colour.ts";
import { DECORATION_SIZE } from "../../art/decoration-art.ts";
import type { Palette } from "../../art/palettes.ts";
import type { Sprites } from "../../art/sprites.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import type { Pose } from "../../gpu/quad-batch.ts";
import { type Face, pointOnFace } from "./outline.ts";
import type { RockDistanceField } from "./rock-distance-field.ts";

const SPACING = 62;
const CRYSTAL_CHANCE = 0.15;
const CRYSTAL_GAP = 170;
const DUST_COUNT = 46;

/** Crystals, plants and dust. They have no collision. Placement is seeded, so every player sees the same. */
export class Decorations {
  private readonly palette: Palette;
  private readonly plants: Pose[] = [];
  private readonly crystals: Pose[] = [];

  constructor(outline: readonly Face[], field: RockDistanceField, palette: Palette, sprites: Sprites) {
    this.palette = palette;
    const random = new Random(outline.length);
    for (const face of outline) {
      const count = Math.floor(distance(face.from, face.to) / SPACING + random.next() * 0.8);
      for (let index = 0; index < count; index++) {
        const spot = pointOnFace(face, (index + random.between(0.25, 0.75)) / count);
        this.plant(spot, face.normal, field, sprites, random);
      }
    }
  }

  draw(context: DrawContext): void {
    const { layers, camera, clock } = context;
    const { crystal, plantColour } = this.palette;
    for (const pose of this.plants) if (camera.sees(pose, 60)) layers.floor.pose(pose, solid(plantColour));
    for (const pose of this.crystals) {
      if (!camera.sees(pose, 240)) continue;
      const pulse = 0.92 + 0.08 * Math.sin(clock.now * 1.3 + pose.x);
      layers.bodies.pose(pose, solid(crystal));
      layers.bodies.pose(pose, glow(mix(crystal, WHITE, 0.5), 0.24 * pulse));
      context.shape(layers.trails, "glow", pose, 120 * pose.scale, glow(crystal, 0.55 * pulse));
      context.light(pose, 300 * pose.scale, crystal, 0.5 * pulse);
    }
    this.drawDust(context);
  }

  private plant(spot: Vec, normal: Vec, field: RockDistanceField, sprites: Sprites, random: Random): void {
    const outward = Math.atan2(normal.y, normal.x);
    const rooted = (sunk: number, angle: number, scale: number): Omit<Pose, "frame"> => {
      const root = pointAlong(spot, outward, -sunk);
      return { ...pointAlong(root, angle, (DECORATION_SIZE / 2 - 6) * scale), angle, scale, flip: false };
    };
    const behind = pointAlong(spot, outward, -22);
    const alone = this.crystals.every((crystal) => distance(crystal, spot) > CRYSTAL_GAP);
    if (random.next() < CRYSTAL_CHANCE && alone && field.depthAt(behind.x, behind.y) > 14) {
      const place = rooted(26, outward + random.between(-0.4, 0.4), random.between(0.65, 1.1));
      this.crystals.push({ ...place, frame: random.pick(sprites.decorations.crystals) });
    } else if (Math.abs(normal.y) > 0.75 && random.next() < 0.6) {
      const hangs = normal.y > 0;
      const place = rooted(8, hangs ? Math.PI / 2 : -Math.PI / 2, random.between(0.55, hangs ? 1.1 : 0.85));
      const frames = sprites.decorations[hangs ? this.palette.hanging : this.palette.standing];
      this.plants.push({ ...place, frame: random.pick(frames) });
    }
  }

  /** Positions wrap around the view, so a few particles are enough for any map. */
  private drawDust(context: DrawContext): void {
    const { left, top, width, height } = context.camera.area;
    const { now } = context.clock;
    const wrap = (value: number, span: number): number => value - span * Math.floor(value / span);
    for (let index = 0; index < DUST_COUNT; index++) {
      const parallax = 0.55 + wrap(index * 0.618, 1) * 0.4;
      const x = left + wrap(index * index * 97 + Math.sin(now * 0.5 + index) * 24 - left * parallax, width);
      const y = top + wrap(index * 211 - now * 22 * parallax - top * parallax, height);
      const twinkle = 0.3 + 0.22 * Math.sin(now * 1.7 + index * 5);
      context.shape(context.layers.floor, "dot", { x, y }, 7 * parallax, glow(this.palette.crystal, twinkle));
    }
  }
}
