import { DT } from "../../shared/core/time.ts";

export interface GhostConfig {
  /** Ghosts a second. */
  rate: number;
  lifetime: number;
}

interface Ghost<Pose> {
  pose: Pose;
  step: number;
}

/** Afterimages: fading copies of an object's earlier poses. Stepped at 60 Hz. */
export class Ghosts<Pose extends object> {
  /** Oldest first. */
  readonly alive: Ghost<Pose>[] = [];
  on = false;
  private readonly config: GhostConfig;
  private steps = 0;
  private wait = 0;

  constructor(config: GhostConfig) {
    this.config = config;
  }

  switchOn(pose: Pose): void {
    this.on = true;
    this.wait = 0;
    this.spawn(pose);
  }

  switchOff(): void {
    this.on = false;
  }

  step(pose: Pose): void {
    this.steps++;
    while (this.alive[0] && this.opacity(this.alive[0], 0) <= 0) this.alive.shift();
    if (!this.on) return;
    this.wait -= DT;
    if (this.wait < 0) this.spawn(pose);
  }

  /** `fraction` is how much of the next step has passed. */
  opacity(ghost: Ghost<Pose>, fraction: number): number {
    return 1 - ((this.steps + fraction - ghost.step) * DT) / this.config.lifetime;
  }

  private spawn(pose: Pose): void {
    this.alive.push({ pose: { ...pose }, step: this.steps });
    this.wait += 1 / this.config.rate;
  }
}
