import { DT } from "../../shared/core/time.ts";
import { distance, lerp, type Vec } from "../../shared/core/vector.ts";
import type { Brush } from "../arena/brush.ts";
import { glow, mix, type Rgb } from "../art/colour.ts";
import type { EffectClock } from "./effect-clock.ts";
import { Trail, type TrailRules } from "./trail.ts";

export interface WakeStyle extends TrailRules {
  width: number;
  /** The colour that it leaves its owner with, before cooling to the owner's own. */
  hot: Rgb;
  /** It is drawn through one point in this many. Straight paths need few. */
  stride: number;
  /** Its owner travels the way that it points, so its path between two frames can be drawn as a curve. */
  headed: boolean;
}

/** Nothing flies this fast, in px/s: the owner was put somewhere else. */
const JUMP_SPEED = 9000;
const between: Vec = { x: 0, y: 0 };

/** A trail as it is seen: fed with its owner's place in each frame, and drawn between its steps. */
export class Wake {
  private readonly style: WakeStyle;
  private readonly colour: Rgb;
  private readonly trail: Trail;
  private readonly owner: Vec;
  private angle = 0;
  private attached = true;

  constructor(style: WakeStyle, colour: Rgb, owner: Vec) {
    this.style = style;
    this.colour = colour;
    this.owner = { x: owner.x, y: owner.y };
    this.trail = new Trail(style);
    this.trail.switchOn(owner);
  }

  follow(clock: EffectClock, to: Vec, angle: number): void {
    const { owner, trail } = this;
    const gap = distance(owner, to);
    if (gap > JUMP_SPEED * Math.max(clock.elapsed, DT)) trail.switchOn(to);
    else {
      for (const share of clock.steps) {
        between.x = lerp(owner.x, to.x, share);
        between.y = lerp(owner.y, to.y, share);
        if (this.style.headed && clock.steps.length > 1) this.bend(to, angle, gap, share);
        trail.step(between, angle);
      }
    }
    owner.x = to.x;
    owner.y = to.y;
    this.angle = angle;
  }

  /** Moves the point between two frames from the straight line to the curve that fits the heading at both ends. */
  private bend(to: Vec, angle: number, gap: number, share: number): void {
    const leaving = share * (1 - share) ** 2;
    const arriving = -share * share * (1 - share);
    const [dx, dy] = [to.x - this.owner.x, to.y - this.owner.y];
    between.x += leaving * (Math.cos(this.angle) * gap - dx) + arriving * (Math.cos(angle) * gap - dx);
    between.y += leaving * (Math.sin(this.angle) * gap - dy) + arriving * (Math.sin(angle) * gap - dy);
  }

  /** For each frame after its owner has gone. False once there is nothing left to draw. */
  linger(clock: EffectClock): boolean {
    this.attached = false;
    this.trail.switchOff();
    this.follow(clock, this.owner, this.angle);
    return this.trail.points.length > 1;
  }

  draw({ ribbon, layers, sprites, clock }: Brush, strength: number): void {
    const { style, trail, owner, colour } = this;
    const { points } = trail;
    if (points.length < 2) return;
    if (this.attached) {
      const x = owner.x - Math.cos(this.angle) * style.offset;
      ribbon.add(x, owner.y - Math.sin(this.angle) * style.offset, style.width, glow(style.hot, strength));
    }
    const newest = points.length - (this.attached ? 2 : 1);
    for (let index = newest; index > -style.stride; index -= style.stride) {
      const point = points[Math.max(0, index)] as (typeof points)[number];
      const left = Math.max(0, 1 - (trail.age(point) + clock.fraction * DT) / style.lifetime);
      const width = index > 0 ? style.width * left * (2 - left) : 0;
      ribbon.add(point.x, point.y, width, glow(mix(style.hot, colour, (1 - left) * 6), strength * left));
    }
    ribbon.draw(layers.wakes, sprites.glyphs.haze);
  }
}

/** Wakes whose owners have gone. */
export class LooseWakes {
  private wakes: Wake[] = [];

  add(wake: Wake): void {
    this.wakes.push(wake);
  }

  draw(brush: Brush): void {
    this.wakes = this.wakes.filter((wake) => wake.linger(brush.clock));
    for (const wake of this.wakes) wake.draw(brush, 0.7);
  }
}
