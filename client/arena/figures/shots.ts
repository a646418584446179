import type { PartId } from "../../../shared/content/parts.ts";
import { SHOTS } from "../../../shared/content/shots.ts";
import { glow, type Rgb, rgb, solid, WHITE } from "../../art/colour.ts";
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
};
/** Longer, to show off the path that its motions give it. */
const WINDING_WAKE: WakeStyle = { ...PLAIN_WAKE, lifetime: 0.26, stride: 1 };
const ROCKET_WAKE: WakeStyle = { ...PLAIN_WAKE, lifetime: 0.34, offset: 11, width: 20, hot: 0xffc85a, stride: 2 };
/** With more shots than this on screen, long wakes would only bury the fight. */
const CROWD = 250;
const MOST_LIGHTS = 60;
const MARGIN = 140;

export interface Mark {
  frame: Frame;
  spin: number;
  colour: Rgb;
  scale: number;
}

interface Flight {
  wake: Wake;
  marks: Mark[];
}

/** What a weapon's parts add to the look of its shot. */
export function marksOf({ sprites }: Brush, parts: readonly PartId[], colour: Rgb): Mark[] {
  return parts.map((part) => {
    const frame = sprites.partMarks[part];
    const own = PART_MARKS[part]?.colour;
    const spin = PART_MARKS[part]?.spin ?? 0;
    return { frame: frame ?? sprites.partIcons[part], spin, colour: own ? rgb(own) : colour, scale: frame ? 1 : 1.2 };
  });
}

/** Projectiles. Those that can hurt the player are larger, solid, and drawn over every effect. */
export class Shots {
  private readonly flights = new Roster<Flight>();
  private readonly brush: Brush;
  private readonly particles: Particles;
  private readonly looseWakes: LooseWakes;
  private crowded = false;

  constructor(brush: Brush, particles: Particles, looseWakes: LooseWakes) {
    this.brush = brush;
    this.particles = particles;
    this.looseWakes = looseWakes;
  }

  draw(shots: readonly ShotView[]): void {
    const { brush, flights } = this;
    let seen = 0;
    for (const shot of shots) {
      if (!brush.camera.sees(shot, MARGIN)) continue;
      this.drawOne(shot, flights.recall(shot.id) ?? flights.enrol(shot.id, this.launch(shot)));
      if (seen++ < MOST_LIGHTS) brush.light(shot, 120, colourOf(shot.side), 0.3 * shot.scale);
    }
    this.crowded = seen > CROWD;
    flights.sweep(({ wake }) => this.looseWakes.add(wake));
  }

  private launch(shot: ShotView): Flight {
    const colour = colourOf(shot.side);
    const rich = SHOTS[shot.kind].flight === "rocket" ? ROCKET_WAKE : shot.parts.length > 0 ? WINDING_WAKE : PLAIN_WAKE;
    return {
      wake: new Wake(this.crowded ? PLAIN_WAKE : rich, colour, shot),
      marks: marksOf(this.brush, shot.parts, colour),
    };
  }

  private drawOne(shot: ShotView, { wake, marks }: Flight): void {
    const { brush } = this;
    const { layers, clock } = brush;
    const { x, y, angle } = shot;
    const hostile = shot.side !== brush.side;
    const layer = hostile ? layers.top : layers.effects;
    const scale = shot.scale * (hostile ? 1.1 : 0.9);
    const tint = solid(WHITE, hostile ? 1 : 0.7);
    const strength = hostile ? 1 : 0.8;
    wake.follow(clock, shot, angle);
    wake.draw(brush, shot.scale * strength * 0.85);
    for (const mark of marks) {
      layer.sprite(
        mark.frame,
        x,
        y,
        angle + mark.spin * clock.now,
        scale * mark.scale,
        tint,
        glow(mark.colour, strength),
      );
    }
    layer.sprite(brush.sprites.shots[shot.kind], x, y, angle, scale, tint, glow(colourOf(shot.side), strength));
    if (shot.kind === "rocket" && !this.crowded) this.exhaust(shot);
  }

  private exhaust(shot: ShotView): void {
    const { brush } = this;
    const tail = { x: shot.x - Math.cos(shot.angle) * 25, y: shot.y - Math.sin(shot.angle) * 25 };
    brush.glyph(brush.layers.effects, "flame", tail, 28 * shot.scale, glow(FIRE_COLOUR, 1), shot.angle + Math.PI);
    this.particles.spray(SMOKE, tail, { count: brush.clock.steps.length * 0.4, size: 26, speed: 40, colour: 0x6c6078 });
  }
}
