import { length, type Vec } from "../../shared/core/vector.ts";
import { withAlpha } from "../art/colour.ts";
import type { DrawContext } from "../drawing/draw-context.ts";

interface HotSpot extends Vec {
  radius: number;
  /** 0 to 1. */
  heat: number;
}

const COOLING_SECONDS = 3.5;
const MAX_SPOTS = 96;
/** A hit within this share of a spot's radius heats that spot, so that steady fire builds up in one place. */
const MERGE_SHARE = 0.3;

/** Where shots and blasts have heated the rock. It is drawn into the light map's alpha, which the rock's shader reads. */
export class RockHeat {
  private spots: HotSpot[] = [];

  add({ x, y }: Vec, radius: number, heat: number): void {
    const near = this.spots.find(
      (spot) => length(spot.x - x, spot.y - y) < MERGE_SHARE * Math.min(radius, spot.radius),
    );
    if (near) {
      near.heat = Math.min(1, near.heat + heat);
      near.radius = Math.max(near.radius, radius);
    } else if (this.spots.push({ x, y, radius, heat }) > MAX_SPOTS) this.spots.shift();
  }

  draw(context: DrawContext): void {
    for (const spot of this.spots) {
      spot.heat -= context.clock.elapsed / COOLING_SECONDS;
      context.shape(context.layers.lights, "glow", spot, spot.radius * 3, withAlpha(0, spot.heat));
    }
    this.spots = this.spots.filter(({ heat }) => heat > 0);
  }
}
