import { DT } from "../../shared/core/time.ts";
import { distance, lerp, type Vec } from "../../shared/core/vector.ts";
import { glow, mix, type Rgb } from "../art/colour.ts";
import type { DrawContext } from "../drawing/draw-context.ts";
import type { EffectClock } from "../drawing/effect-clock.ts";
import { Trail, type TrailConfig } from "./trail.ts";

export interface TrailStyle extends TrailConfig {
  width: number;
  /** The colour at the owner's end. It fades to the owner's colour. */
  startColour: Rgb;
  /** Only every nth point is drawn. Straight paths need few. */
  stride: number;
  /** The owner moves in the direction that it faces, so its path between two frames can be drawn as a curve. */
  curved: boolean;
}

/** In px/s. A faster move is a teleport, and restarts the trail. */
const TELEPORT_SPEED = 9000;
const interpolated: Vec = { x: 0, y: 0 };

/** Draws a Trail. It takes the owner's position each frame, and interpolates between the trail's 60 Hz steps. */
export class TrailView {
  private readonly style: TrailStyle;
  private readonly colour: Rgb;
  private readonly trail: Trail;
  private readonly owner: Vec;
  private angle = 0;
  private attached = true;

  constructor(style: TrailStyle, colour: Rgb, owner: Vec) {
    this.style = style;
    this.colour = colour;
    this.owner = { x: owner.x, y: owner.y };
    this.trail = new Trail(style);
    this.trail.switchOn(owner);
  }

  follow(clock: EffectClock, to: Vec, angle: number): void {
    const { owner, trail } = this;
    const gap = distance(owner, to);
    if (gap > TELEPORT_SPEED * Math.max(clock.elapsed, DT)) trail.switchOn(to);
    else {
      for (const fraction of clock.steps) {
        interpolated.x = lerp(owner.x, to.x, fraction);
        interpolated.y = lerp(owner.y, to.y, fraction);
        if (this.style.curved && clock.steps.length > 1) this.bend(to, angle, gap, fraction);
        trail.step(interpolated, angle);
      }
    }
    owner.x = to.x;
    owner.y = to.y;
    this.angle = angle;
  }

  /** Moves the interpolated point onto the Hermite curve that matches the heading at both frames. */
  private bend(to: Vec, angle: number, gap: number, fraction: number): void {
    const leaving = fraction * (1 - fraction) ** 2;
    const arriving = -fraction * fraction * (1 - fraction);
    const [dx, dy] = [to.x - this.owner.x, to.y - this.owner.y];
    interpolated.x += leaving * (Math.cos(this.angle) * gap - dx) + arriving * (Math.cos(angle) * gap - dx);
    interpolated.y += leaving * (Math.sin(this.angle) * gap - dy) + arriving * (Math.sin(angle) * gap - dy);
  }

  /** Call each frame after the owner is gone. Returns false once there is nothing left to draw. */
  fadeOut(clock: EffectClock): boolean {
    this.attached = false;
    this.trail.switchOff();
    this.follow(clock, this.owner, this.angle);
    return this.trail.points.length > 1;
  }

  draw({ ribbon, layers, sprites, clock }: DrawContext, strength: number): void {
    const { style, trail, owner, colour } = this;
    const { points } = trail;
    if (points.length < 2) return;
    if (this.attached) {
      const x = owner.x - Math.cos(this.angle) * style.offset;
      ribbon.add(x, owner.y - Math.sin(this.angle) * style.offset, style.width, glow(style.startColour, strength));
    }
    const newest = points.length - (this.attached ? 2 : 1);
    for (let index = newest; index > -style.stride; index -= style.stride) {
      const point = points[Math.max(0, index)] as (typeof points)[number];
      const left = Math.max(0, 1 - (trail.age(point) + clock.fraction * DT) / style.lifetime);
      const width = index > 0 ? style.width * left * (2 - left) : 0;
      ribbon.add(point.x, point.y, width, glow(mix(style.startColour, colour, (1 - left) * 6), strength * left));
    }
    ribbon.draw(layers.trails, sprites.shapes.haze);
  }
}

/** Trails that are fading out after their owners have gone. */
export class DetachedTrails {
  private trails: TrailView[] = [];

  add(trail: TrailView): void {
    this.trails.push(trail);
  }

  draw(context: DrawContext): void {
    this.trails = this.trails.filter((trail) => trail.fadeOut(context.clock));
    for (const trail of this.trails) trail.draw(context, 0.7);
  }
}
