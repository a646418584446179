import type { ShotView } from "./view.ts";

const SHRINK_SECONDS = 0.25;

/** Shots that missed, or that the server refused. They are harmless, and shrink away where they are. */
export class FadingShots {
  private shots: ShotView[] = [];

  add(shot: ShotView): void {
    this.shots.push({ ...shot });
  }

  /** Shrinks them, and returns those that are still visible. */
  advance(seconds: number): readonly ShotView[] {
    for (const shot of this.shots) shot.scale -= seconds / SHRINK_SECONDS;
    this.shots = this.shots.filter(({ scale }) => scale > 0);
    return this.shots;
  }
}
