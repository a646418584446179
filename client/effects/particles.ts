import { Random } from "../../shared/core/random.ts";
import { lerp, type Vec } from "../../shared/core/vector.ts";
import { glow, mix, type Rgb, withAlpha } from "../art/colour.ts";
import { SHAPE_SIZE } from "../art/effect-art.ts";
import type { EffectShape } from "../art/sprites.ts";
import type { DrawContext } from "../drawing/draw-context.ts";

export interface ParticleStyle {
  /** A ring's size is its final diameter. A light is drawn only into the light map. */
  shape: EffectShape | "ring" | "light";
  lifetime: number;
  /** Its start and end sizes, as multiples of the requested size. */
  sizes: readonly [number, number];
  opacity: number;
  /** Its start and end colours. In between it has the requested colour. */
  startColour?: Rgb;
  endColour?: Rgb;
  /** The blend: 0 is additive and 1 is alpha-blended. */
  cover?: number;
  /** px/s², downward. */
  gravity?: number;
  /** Motion blur: it is stretched over this many seconds of its travel. */
  streak?: number;
  /** Radians a second, at most. */
  spin?: number;
  /** Dimmed for players who asked for less flashing. */
  isFlash?: boolean;
}

interface Particle extends Vec {
  style: ParticleStyle;
  spawnedAt: number;
  lifetime: number;
  angle: number;
  speed: number;
  size: number;
  colour: Rgb;
  spin: number;
}

export interface BurstOptions {
  count: number;
  size: number;
  speed: number;
  colour: Rgb;
  /** Without an angle, particles go in all directions. */
  angle?: number;
  spread?: number;
}

const MAX_PARTICLES = 2400;
const DRAG = 4.5;
const position: Vec = { x: 0, y: 0 };

/** Sparks, fire, smoke and flashes. A particle's state is computed from its age, so it needs no update step. */
export class Particles {
  readonly random = new Random(1);
  private readonly context: DrawContext;
  private readonly alive: Particle[] = [];

  constructor(context: DrawContext) {
    this.context = context;
  }

  emit(style: ParticleStyle, at: Vec, size: number, colour: Rgb, angle = 0, speed = 0): void {
    if (this.alive.length >= MAX_PARTICLES) return;
    const { random } = this;
    const lifetime = style.lifetime * (speed === 0 ? 1 : random.between(0.55, 1));
    const spin = (style.spin ?? 0) * random.between(-1, 1);
    this.alive.push({
      style,
      x: at.x,
      y: at.y,
      spawnedAt: this.context.clock.now,
      lifetime,
      angle,
      speed,
      size,
      colour,
      spin,
    });
  }

  /** Emits fewer particles as the pool fills, which leaves capacity for single particles such as flashes. */
  burst(
    style: ParticleStyle,
    at: Vec,
    { count, size, speed, colour, angle = 0, spread = Math.PI }: BurstOptions,
  ): void {
    const { random } = this;
    const fraction = this.context.particleDensity * (1 - this.alive.length / (MAX_PARTICLES * 0.7));
    for (let left = count * fraction - random.next(); left > 0; left--) {
      const heading = angle + random.between(-spread, spread);
      this.emit(style, at, size * random.between(0.6, 1.2), colour, heading, speed * random.between(0.25, 1));
    }
  }

  draw(): void {
    const { alive } = this;
    const { now } = this.context.clock;
    let kept = 0;
    for (const particle of alive) {
      const age = now - particle.spawnedAt;
      if (age >= particle.lifetime) continue;
      alive[kept++] = particle;
      this.drawOne(particle, age);
    }
    alive.length = kept;
  }

  private drawOne({ style, x, y, lifetime, angle, speed, size, colour, spin }: Particle, age: number): void {
    const { context } = this;
    const { effects } = context.layers;
    const left = 1 - age / lifetime;
    const slowing = Math.exp(-DRAG * age);
    const travel = (speed * (1 - slowing)) / DRAG;
    position.x = x + Math.cos(angle) * travel;
    position.y = y + Math.sin(angle) * travel + ((style.gravity ?? 0) * age * age) / 2;
    const across = size * lerp(style.sizes[1], style.sizes[0], left * left * left);
    const opacity = style.opacity * left * (2 - left) * (style.isFlash ? context.flashStrength : 1);
    const shade =
      left > 0.7
        ? mix(colour, style.startColour ?? colour, (left - 0.7) / 0.3)
        : mix(style.endColour ?? colour, colour, left / 0.7);
    if (style.shape === "light") context.light(position, across / 2, shade, opacity * left);
    else if (style.shape === "ring") {
      const width = Math.min(across * 0.16, 34) * (0.3 + left * 0.7);
      context.ring(effects, "wave", position, across / 2 - width * 0.4, width, glow(shade, opacity * left));
    } else {
      const tint = withAlpha(glow(shade, opacity), opacity * (style.cover ?? 0));
      const along = across + speed * slowing * (style.streak ?? 0);
      const frame = context.sprites.shapes[style.shape];
      effects.stretched(
        frame,
        position.x,
        position.y,
        angle + spin * age,
        along / SHAPE_SIZE,
        across / SHAPE_SIZE,
        tint,
        0,
      );
    }
  }
}
