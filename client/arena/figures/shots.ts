import type { PartId } from "../../../shared/content/parts.ts";
import { SHOTS } from "../../../shared/content/shots.ts";
import { pointAlong } from "../../../shared/core/vector.ts";
import { glow, type Rgb, rgb, solid, WHITE } from "../../art/colour.ts";
import { GLYPH_SIZE } from "../../art/effect-art.ts";
import type { Frame } from "../../art/sheet.ts";
import { PART_MARKS } from "../../art/shot-art.ts";
import { FIRE_COLOUR, SMOKE } from "../../effects/particle-styles.ts";
import type { Particles } from "../../effects/particles.ts";
import { type LooseWakes, Wake, type WakeStyle } from "../../effects/wake.ts";
import type { ShotView } from "../../match/view.ts";
import { type Brush, colourOf } from "../brush.ts";
import { Roster } from "./roster.ts";

const PLAIN_WAKE: WakeStyle = {
  resolution: 5,
  maxPoints: 100,
  lifetime: 0.14,
  offset: 0,
  width: 17,
  hot: WHITE,
  stride: 4,
  headed: true,
};
/** Longer, to show off the path that its motions give it. */
const WINDING_WAKE: WakeStyle = { ...PLAIN_WAKE, lifetime: 0.26, stride: 1 };
const ROCKET_WAKE: WakeStyle = { ...PLAIN_WAKE, lifetime: 0.34, offset: 11, width: 20, hot: 0xffc85a, stride: 2 };
/** In a crowd, trails would bury the fight and the frame rate, so other people's shots get a short straight streak. */
const CROWD = { begins: 300, ends: 220 };
const STREAK_SECONDS = 0.08;
const MOST_LIGHTS = 48;
const MARGIN = 100;
const HOSTILE = { scale: 1.1, tint: solid(WHITE), strength: 1 };
const FRIENDLY = { scale: 0.9, tint: solid(WHITE, 0.7), strength: 0.8 };

interface Mark {
  frame: Frame;
  spin: number;
  /** Null for its side's colour. */
  colour: Rgb | null;
  scale: number;
}

const knownMarks = new WeakMap<readonly PartId[], Mark[]>();

/** What a weapon's parts add to the look of its shot. */
export function marksOf({ sprites }: Brush, parts: readonly PartId[]): Mark[] {
  let marks = knownMarks.get(parts);
  if (!marks) {
    marks = parts.map((part) => {
      const frame = sprites.partMarks[part];
      const { spin = 0, colour } = PART_MARKS[part] ?? {};
      return {
        frame: frame ?? sprites.partIcons[part],
        spin,
        colour: colour ? rgb(colour) : null,
        scale: frame ? 1 : 1.2,
      };
    });
    knownMarks.set(parts, marks);
  }
  return marks;
}

/** Projectiles. Those that can hurt the player are larger, solid, and drawn over every effect. */
export class Shots {
  private readonly wakes = new Roster<Wake>();
  private readonly brush: Brush;
  private readonly particles: Particles;
  private readonly looseWakes: LooseWakes;
  private crowded = false;

  constructor(brush: Brush, particles: Particles, looseWakes: LooseWakes) {
    this.brush = brush;
    this.particles = particles;
    this.looseWakes = looseWakes;
  }

  /** `own` is the player's ship. */
  draw(shots: readonly ShotView[], own: number | undefined): void {
    const { brush } = this;
    let seen = 0;
    for (const shot of shots) {
      if (!brush.camera.sees(shot, MARGIN)) continue;
      const colour = colourOf(shot.side);
      if (this.crowded && shot.by !== own) this.drawStreak(shot, colour);
      else this.drawWake(shot, colour);
      this.drawBody(shot, colour);
      if (seen++ < MOST_LIGHTS) brush.light(shot, 120, colour, 0.3 * shot.scale);
    }
    this.crowded = seen > (this.crowded ? CROWD.ends : CROWD.begins);
    this.wakes.sweep((wake) => this.looseWakes.add(wake));
  }

  private drawBody(shot: ShotView, colour: Rgb): void {
    const { brush } = this;
    const { x, y, angle } = shot;
    const hostile = shot.side !== brush.side;
    const layer = hostile ? brush.layers.top : brush.layers.effects;
    const { scale, tint, strength } = hostile ? HOSTILE : FRIENDLY;
    const size = shot.scale * scale;
    if (shot.parts.length > 0) {
      for (const mark of marksOf(brush, shot.parts)) {
        const turned = angle + mark.spin * brush.clock.now;
        layer.sprite(mark.frame, x, y, turned, size * mark.scale, tint, glow(mark.colour ?? colour, strength));
      }
    }
    layer.sprite(brush.sprites.shots[shot.kind], x, y, angle, size, tint, glow(colour, strength));
  }

  private drawStreak({ x, y, angle, kind, scale }: ShotView, colour: Rgb): void {
    const { layers, sprites } = this.brush;
    const half = (SHOTS[kind].speed * STREAK_SECONDS * scale) / 2 + 8;
    const [along, ink] = [(-2 * half) / GLYPH_SIZE, glow(colour, 0.7)];
    layers.wakes.stretched(
      sprites.glyphs.flame,
      x - Math.cos(angle) * half,
      y - Math.sin(angle) * half,
      angle,
      along,
      0.5,
      ink,
      0,
    );
  }

  private drawWake(shot: ShotView, colour: Rgb): void {
    const { brush, wakes } = this;
    const style =
      SHOTS[shot.kind].flight === "rocket" ? ROCKET_WAKE : shot.parts.length > 0 ? WINDING_WAKE : PLAIN_WAKE;
    const wake = wakes.recall(shot.id) ?? wakes.enrol(shot.id, new Wake(style, colour, shot));
    wake.follow(brush.clock, shot, shot.angle);
    wake.draw(brush, shot.scale * (shot.side === brush.side ? 0.65 : 0.85));
    if (shot.kind !== "rocket") return;
    const tail = pointAlong(shot, shot.angle, -25);
    brush.glyph(brush.layers.effects, "flame", tail, 28 * shot.scale, glow(FIRE_COLOUR, 1), shot.angle + Math.PI);
    this.particles.spray(SMOKE, tail, { count: brush.clock.steps.length * 0.4, size: 30, speed: 40, colour: 0x6c6078 });
  }
}
