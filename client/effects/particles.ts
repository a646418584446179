import { Random } from "../../shared/core/random.ts";
import { lerp, type Vec } from "../../shared/core/vector.ts";
import type { Brush } from "../arena/brush.ts";
import { glow, mix, type Rgb, withAlpha } from "../art/colour.ts";
import { GLYPH_SIZE } from "../art/effect-art.ts";
import type { Glyph } from "../art/sprites.ts";

export interface ParticleStyle {
  /** A ring's size is its diameter at the end, and a light shines on the cavern without being seen itself. */
  shape: Glyph | "ring" | "light";
  life: number;
  /** Its size at birth and at death, as a share of the size asked for. */
  sizes: readonly [number, number];
  opacity: number;
  /** The colours that it starts and ends with. Between them it has the colour asked for. */
  hot?: Rgb;
  cold?: Rgb;
  /** How much it hides what is behind it: 0 for pure light. */
  cover?: number;
  /** px/s², downward. */
  fall?: number;
  /** Seconds of its travel that it is smeared over. */
  streak?: number;
  /** Radians a second, at most. */
  spin?: number;
  /** Dimmed for players who asked for less flashing. */
  flashes?: boolean;
}

interface Particle extends Vec {
  style: ParticleStyle;
  born: number;
  life: number;
  angle: number;
  speed: number;
  size: number;
  colour: Rgb;
  spin: number;
}

export interface Spray {
  count: number;
  size: number;
  speed: number;
  colour: Rgb;
  /** Without an angle it goes all round. */
  angle?: number;
  spread?: number;
}

const MOST_PARTICLES = 2400;
const DRAG = 4.5;
const here: Vec = { x: 0, y: 0 };

/** Sparks, fire, smoke and flashes. Each is a formula of its age, so it needs no stepping. */
export class Particles {
  readonly random = new Random(1);
  private readonly brush: Brush;
  private readonly alive: Particle[] = [];

  constructor(brush: Brush) {
    this.brush = brush;
  }

  one(style: ParticleStyle, at: Vec, size: number, colour: Rgb, angle = 0, speed = 0): void {
    if (this.alive.length >= MOST_PARTICLES) return;
    const { random } = this;
    const life = style.life * (speed === 0 ? 1 : random.between(0.55, 1));
    const spin = (style.spin ?? 0) * random.between(-1, 1);
    this.alive.push({ style, x: at.x, y: at.y, born: this.brush.clock.now, life, angle, speed, size, colour, spin });
  }

  /** Thins out as the screen fills, so that a storm leaves room for what matters. */
  spray(style: ParticleStyle, at: Vec, { count, size, speed, colour, angle = 0, spread = Math.PI }: Spray): void {
    const { random } = this;
    const share = this.brush.richness * (1 - this.alive.length / (MOST_PARTICLES * 0.7));
    for (let left = count * share - random.next(); left > 0; left--) {
      const heading = angle + random.between(-spread, spread);
      this.one(style, at, size * random.between(0.6, 1.2), colour, heading, speed * random.between(0.25, 1));
    }
  }

  draw(): void {
    const { alive } = this;
    const { now } = this.brush.clock;
    let kept = 0;
    for (const particle of alive) {
      const age = now - particle.born;
      if (age >= particle.life) continue;
      alive[kept++] = particle;
      this.drawOne(particle, age);
    }
    alive.length = kept;
  }

  private drawOne({ style, x, y, life, angle, speed, size, colour, spin }: Particle, age: number): void {
    const { brush } = this;
    const { effects } = brush.layers;
    const left = 1 - age / life;
    const slowing = Math.exp(-DRAG * age);
    const travel = (speed * (1 - slowing)) / DRAG;
    here.x = x + Math.cos(angle) * travel;
    here.y = y + Math.sin(angle) * travel + ((style.fall ?? 0) * age * age) / 2;
    const across = size * lerp(style.sizes[1], style.sizes[0], left * left * left);
    const opacity = style.opacity * left * (2 - left) * (style.flashes ? brush.flashes : 1);
    const shade =
      left > 0.7 ? mix(colour, style.hot ?? colour, (left - 0.7) / 0.3) : mix(style.cold ?? colour, colour, left / 0.7);
    if (style.shape === "light") brush.light(here, across / 2, shade, opacity * left);
    else if (style.shape === "ring") {
      const width = Math.min(across * 0.16, 34) * (0.3 + left * 0.7);
      brush.ring(effects, "wave", here, across / 2 - width * 0.4, width, glow(shade, opacity * left));
    } else {
      const ink = withAlpha(glow(shade, opacity), opacity * (style.cover ?? 0));
      const along = across + speed * slowing * (style.streak ?? 0);
      const frame = brush.sprites.glyphs[style.shape];
      effects.stretched(frame, here.x, here.y, angle + spin * age, along / GLYPH_SIZE, across / GLYPH_SIZE, ink, 0);
    }
  }
}
