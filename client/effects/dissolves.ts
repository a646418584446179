import type { Vec } from "../../shared/core/vector.ts";
import { glow, solid, WHITE } from "../art/colour.ts";
import { MASK_CELL } from "../art/sprite-sheet.ts";
import type { DrawContext } from "../drawing/draw-context.ts";
import type { Pose } from "../gpu/quad-batch.ts";
import { MAX_THRESHOLD } from "./burn-masks.ts";
import type { BurnPoints } from "./burn-points.ts";
import type { EmberSpawn, GpuEmbers } from "./gpu-embers.ts";
import { EMBER, FIRE_COLOUR } from "./particle-styles.ts";
import type { Particles } from "./particles.ts";

/** The chance that a point on the burning edge emits an ember in one step. */
const EMBER_CHANCE = 0.14;

export interface EmberSource {
  points: BurnPoints;
  /** Null without float textures. The same points then feed CPU particles. */
  embers: GpuEmbers | null;
}

interface Dissolve {
  pose: Pose;
  startedAt: number;
  seconds: number;
}

/** `progress` runs from 0 (intact) to 1 (gone). */
export function drawDissolving(context: DrawContext, pose: Pose, progress: number, flash = 0): void {
  context.layers.burning.pose(pose, solid(WHITE), glow(WHITE, flash) | (thresholdAt(progress) << 24));
}

export function thresholdAt(progress: number): number {
  return Math.round(progress * MAX_THRESHOLD);
}

/** Dissolves the sprites of dead actors, and emits embers from the burning edge. */
export class Dissolves {
  private readonly context: DrawContext;
  private readonly particles: Particles;
  private readonly emberSource: EmberSource;
  private active: Dissolve[] = [];

  constructor(context: DrawContext, particles: Particles, emberSource: EmberSource) {
    this.context = context;
    this.particles = particles;
    this.emberSource = emberSource;
  }

  add(pose: Pose, seconds: number): void {
    this.active.push({ pose: { ...pose }, startedAt: this.context.clock.now, seconds });
  }

  draw(): void {
    const { context } = this;
    const { now, steps, elapsed } = context.clock;
    this.active = this.active.filter(({ startedAt, seconds }) => now - startedAt < seconds);
    for (const { pose, startedAt, seconds } of this.active) {
      const progress = (now - startedAt) / seconds;
      drawDissolving(context, pose, progress, (1 - progress * 9) * context.flashStrength);
      context.light(
        pose,
        (pose.frame.width / pose.frame.density) * pose.scale * 2.4,
        FIRE_COLOUR,
        (1 - progress) * 0.6,
      );
      for (const fraction of steps) {
        const at = now - elapsed * (1 - fraction);
        if (at >= startedAt) this.emitEmbers(pose, thresholdAt((at - startedAt) / seconds), at);
      }
    }
  }

  private emitEmbers({ frame, x, y, angle, scale, flip }: Pose, threshold: number, at: number): void {
    const { random } = this.particles;
    const { first, end } = this.emberSource.points.edge(frame, threshold);
    const cos = (Math.cos(angle) * scale) / frame.density;
    const sin = (Math.sin(angle) * scale) / frame.density;
    const mirror = flip ? -1 : 1;
    // Cap the count: a large sprite has many edge points, and its embers are visible at a lower density.
    const wanted = Math.min(end - first, 60) * EMBER_CHANCE * this.context.particleDensity * Math.min(1, scale);
    for (let left = wanted - random.next(); left > 0; left--) {
      this.spawnEmber({
        point: Math.floor(random.between(first, end)),
        offsetX: random.next() * MASK_CELL,
        offsetY: random.next() * MASK_CELL,
        x,
        y,
        acrossX: cos * mirror,
        acrossY: sin * mirror,
        downX: -sin,
        downY: cos,
        at,
        seed: random.next(),
      });
    }
  }

  private spawnEmber(spawn: EmberSpawn): void {
    const { points, embers } = this.emberSource;
    if (embers) {
      embers.add(spawn);
      return;
    }
    const point = points.all[spawn.point] as Vec;
    const [across, down] = [point.x + spawn.offsetX, point.y + spawn.offsetY];
    const x = spawn.x + spawn.acrossX * across + spawn.downX * down;
    const y = spawn.y + spawn.acrossY * across + spawn.downY * down;
    this.particles.emit(EMBER, { x, y }, 4 + spawn.seed * 5, FIRE_COLOUR, spawn.seed * 300, 40 + spawn.seed * 70);
  }
}
