import type { Vec } from "../../shared/core/vector.ts";
import type { Brush } from "../arena/brush.ts";
import type { Pose } from "../arena/gpu/quads.ts";
import { glow, solid, WHITE } from "../art/colour.ts";
import { LAST_THRESHOLD } from "./burn-masks.ts";
import type { BurnPoints } from "./burn-points.ts";
import { MASK_CELL } from "./emission.ts";
import type { Birth, GpuEmbers } from "./gpu-embers.ts";
import { EMBER, FIRE_COLOUR } from "./particle-styles.ts";
import type { Particles } from "./particles.ts";

/** The chance that a point on the burning edge gives off an ember in one step. */
const EMBER_CHANCE = 0.14;

export interface Burning {
  points: BurnPoints;
  /** Null without float textures. The same points then feed CPU particles. */
  embers: GpuEmbers | null;
}

interface Dissolve {
  pose: Pose;
  began: number;
  seconds: number;
}

/** `burnt` runs from 0, whole, to 1, gone. */
export function drawBurnt(brush: Brush, pose: Pose, burnt: number, flash = 0): void {
  brush.layers.burning.pose(pose, solid(WHITE), glow(WHITE, flash) | (thresholdAt(burnt) << 24));
}

export function thresholdAt(burnt: number): number {
  return Math.round(burnt * LAST_THRESHOLD);
}

/** Whatever dies burns away, and embers rise from its burning edge. */
export class Dissolves {
  private readonly brush: Brush;
  private readonly particles: Particles;
  private readonly burning: Burning;
  private alive: Dissolve[] = [];

  constructor(brush: Brush, particles: Particles, burning: Burning) {
    this.brush = brush;
    this.particles = particles;
    this.burning = burning;
  }

  add(pose: Pose, seconds: number): void {
    this.alive.push({ pose: { ...pose }, began: this.brush.clock.now, seconds });
  }

  draw(): void {
    const { brush } = this;
    const { now, steps, elapsed } = brush.clock;
    this.alive = this.alive.filter(({ began, seconds }) => now - began < seconds);
    for (const { pose, began, seconds } of this.alive) {
      const burnt = (now - began) / seconds;
      drawBurnt(brush, pose, burnt, (1 - burnt * 9) * brush.flashes);
      brush.light(pose, (pose.frame.width / pose.frame.density) * pose.scale * 2.4, FIRE_COLOUR, (1 - burnt) * 0.6);
      for (const share of steps) {
        const at = now - elapsed * (1 - share);
        if (at >= began) this.shed(pose, thresholdAt((at - began) / seconds), at);
      }
    }
  }

  private shed({ frame, x, y, angle, scale, flip }: Pose, threshold: number, at: number): void {
    const { random } = this.particles;
    const { first, end } = this.burning.points.edge(frame, threshold);
    const cos = (Math.cos(angle) * scale) / frame.density;
    const sin = (Math.sin(angle) * scale) / frame.density;
    const mirror = flip ? -1 : 1;
    // A big sprite's edge has many points, but its embers needn't be as dense to be seen.
    const wanted = Math.min(end - first, 60) * EMBER_CHANCE * this.brush.richness * Math.min(1, scale);
    for (let left = wanted - random.next(); left > 0; left--) {
      this.release({
        point: Math.floor(random.between(first, end)),
        jitterX: random.next() * MASK_CELL,
        jitterY: random.next() * MASK_CELL,
        x,
        y,
        acrossX: cos * mirror,
        acrossY: sin * mirror,
        downX: -sin,
        downY: cos,
        at,
        luck: random.next(),
      });
    }
  }

  private release(birth: Birth): void {
    const { points, embers } = this.burning;
    if (embers) {
      embers.add(birth);
      return;
    }
    const point = points.all[birth.point] as Vec;
    const [across, down] = [point.x + birth.jitterX, point.y + birth.jitterY];
    const x = birth.x + birth.acrossX * across + birth.downX * down;
    const y = birth.y + birth.acrossY * across + birth.downY * down;
    this.particles.one(EMBER, { x, y }, 4 + birth.luck * 5, FIRE_COLOUR, birth.luck * 300, 40 + birth.luck * 70);
  }
}
