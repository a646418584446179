import { Random } from "../../../shared/core/random.ts";
import { distance, pointAlong, type Vec } from "../../../shared/core/vector.ts";
import { glow, mix, solid, WHITE } from "../../art/colour.ts";
import type { Palette } from "../../art/palettes.ts";
import { SCENERY_SIZE } from "../../art/scenery-art.ts";
import type { Sprites } from "../../art/sprites.ts";
import type { Brush } from "../brush.ts";
import type { Pose } from "../gpu/quads.ts";
import { along, type Face } from "./outline.ts";
import type { RockField } from "./rock-field.ts";

const SPACING = 62;
const CRYSTAL_CHANCE = 0.15;
const CRYSTAL_GAP = 170;
const MOTES = 46;

/** What grows on a map's rock, and the dust in its air. None of it is solid. Every player gets the same. */
export class Decorations {
  private readonly palette: Palette;
  private readonly growths: Pose[] = [];
  private readonly crystals: Pose[] = [];

  constructor(outline: readonly Face[], field: RockField, palette: Palette, sprites: Sprites) {
    this.palette = palette;
    const random = new Random(outline.length);
    for (const face of outline) {
      const count = Math.floor(distance(face.from, face.to) / SPACING + random.next() * 0.8);
      for (let index = 0; index < count; index++) {
        const spot = along(face, (index + random.between(0.25, 0.75)) / count);
        this.plant(spot, face.out, field, sprites, random);
      }
    }
  }

  draw(brush: Brush): void {
    const { layers, camera, clock } = brush;
    const { crystal, growth } = this.palette;
    for (const pose of this.growths) if (camera.sees(pose, 60)) layers.floor.pose(pose, solid(growth));
    for (const pose of this.crystals) {
      if (!camera.sees(pose, 240)) continue;
      const pulse = 0.92 + 0.08 * Math.sin(clock.now * 1.3 + pose.x);
      layers.bodies.pose(pose, solid(crystal));
      layers.bodies.pose(pose, glow(mix(crystal, WHITE, 0.5), 0.24 * pulse));
      brush.glyph(layers.wakes, "glow", pose, 120 * pose.scale, glow(crystal, 0.55 * pulse));
      brush.light(pose, 300 * pose.scale, crystal, 0.5 * pulse);
    }
    this.drawMotes(brush);
  }

  private plant(spot: Vec, out: Vec, field: RockField, sprites: Sprites, random: Random): void {
    const outward = Math.atan2(out.y, out.x);
    const rooted = (sunk: number, angle: number, scale: number): Omit<Pose, "frame"> => {
      const root = pointAlong(spot, outward, -sunk);
      return { ...pointAlong(root, angle, (SCENERY_SIZE / 2 - 6) * scale), angle, scale, flip: false };
    };
    const behind = pointAlong(spot, outward, -22);
    const alone = this.crystals.every((crystal) => distance(crystal, spot) > CRYSTAL_GAP);
    if (random.next() < CRYSTAL_CHANCE && alone && field.depthAt(behind.x, behind.y) > 14) {
      const place = rooted(26, outward + random.between(-0.4, 0.4), random.between(0.65, 1.1));
      this.crystals.push({ ...place, frame: random.pick(sprites.scenery.crystals) });
    } else if (Math.abs(out.y) > 0.75 && random.next() < 0.6) {
      const hangs = out.y > 0;
      const place = rooted(8, hangs ? Math.PI / 2 : -Math.PI / 2, random.between(0.55, hangs ? 1.1 : 0.85));
      const frames = sprites.scenery[hangs ? this.palette.hanging : this.palette.standing];
      this.growths.push({ ...place, frame: random.pick(frames) });
    }
  }

  /** They rise through a box that wraps around the view, so a few fill the whole cavern. */
  private drawMotes(brush: Brush): void {
    const { left, top, width, height } = brush.camera.area;
    const { now } = brush.clock;
    const wrap = (value: number, span: number): number => value - span * Math.floor(value / span);
    for (let mote = 0; mote < MOTES; mote++) {
      const nearness = 0.55 + wrap(mote * 0.618, 1) * 0.4;
      const x = left + wrap(mote * mote * 97 + Math.sin(now * 0.5 + mote) * 24 - left * nearness, width);
      const y = top + wrap(mote * 211 - now * 22 * nearness - top * nearness, height);
      const twinkle = 0.3 + 0.22 * Math.sin(now * 1.7 + mote * 5);
      brush.glyph(brush.layers.floor, "dot", { x, y }, 7 * nearness, glow(this.palette.crystal, twinkle));
    }
  }
}
