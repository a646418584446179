import { DT } from "../../shared/core/time.ts";
import { distance, type Vec } from "../../shared/core/vector.ts";

export interface TrailConfig {
  /** How far the owner travels before another point is added. */
  resolution: number;
  maxPoints: number;
  lifetime: number;
  /** How far behind the owner points are added. */
  offset: number;
}

interface TrailPoint extends Vec {
  step: number;
}

/** The points of a ribbon behind something that moves. It steps 60 times a second. */
export class Trail {
  /** Oldest first. */
  readonly points: TrailPoint[] = [];
  private readonly config: TrailConfig;
  private readonly anchor: Vec = { x: 0, y: 0 };
  private steps = 0;
  private on = false;

  constructor(config: TrailConfig) {
    this.config = config;
  }

  switchOn(owner: Vec): void {
    this.on = true;
    this.points.length = 0;
    this.anchorAt(owner);
  }

  switchOff(): void {
    this.on = false;
  }

  step(owner: Vec, angle: number): void {
    const { points, config } = this;
    this.steps++;
    while (points.length > 1 && this.age(points[0] as TrailPoint) > config.lifetime) points.shift();
    if (!this.on || distance(owner, this.anchor) <= config.resolution) return;
    const x = owner.x - Math.cos(angle) * config.offset;
    const y = owner.y - Math.sin(angle) * config.offset;
    if (points.push({ x, y, step: this.steps }) > config.maxPoints) points.shift();
    this.anchorAt(owner);
  }

  age(point: TrailPoint): number {
    return (this.steps - point.step) * DT;
  }

  private anchorAt(owner: Vec): void {
    this.anchor.x = owner.x;
    this.anchor.y = owner.y;
  }
}
