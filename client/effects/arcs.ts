import { Random } from "../../shared/core/random.ts";
import { distance, lerp, toward } from "../../shared/core/vector.ts";
import type { Arced } from "../../shared/sim/world/events.ts";
import { glow, WHITE } from "../art/colour.ts";
import type { DrawContext } from "../drawing/draw-context.ts";

export const ARC_COLOUR = 0x9d8bff;
const SECONDS = 0.3;
const STRANDS = [
  { profile: "haze", width: 30, colour: ARC_COLOUR, twist: 0 },
  { profile: "line", width: 4.5, colour: WHITE, twist: 0 },
  { profile: "line", width: 2.5, colour: ARC_COLOUR, twist: 1 },
] as const;

/** Chain lightning. */
export class Arcs {
  private alive: { arc: Arced; startedAt: number }[] = [];

  add(arc: Arced, now: number): void {
    this.alive.push({ arc, startedAt: now });
  }

  draw({ clock, ribbon, layers, sprites, flashStrength }: DrawContext): void {
    this.alive = this.alive.filter(({ startedAt }) => clock.now - startedAt < SECONDS);
    for (const { arc, startedAt } of this.alive) {
      const age = clock.now - startedAt;
      const end = { x: arc.toX, y: arc.toY };
      const heading = toward(arc, end);
      const segments = Math.ceil(distance(arc, end) / 20) + 1;
      const variant = flashStrength < 1 ? 0 : Math.floor(age * 20);
      for (const { profile, width, colour, twist } of STRANDS) {
        const random = new Random(arc.x + arc.toY * 31 + variant * 977 + twist * 7);
        for (let segment = 0; segment <= segments; segment++) {
          const fraction = segment / segments;
          const aside = random.between(-16, 16) * Math.sqrt(Math.sin(fraction * 3.14));
          const x = lerp(arc.x, end.x, fraction) - heading.y * aside;
          ribbon.add(
            x,
            lerp(arc.y, end.y, fraction) + heading.x * aside,
            width,
            glow(colour, 1.3 * (1 - age / SECONDS)),
          );
        }
        ribbon.draw(layers.effects, sprites.shapes[profile]);
      }
    }
  }
}
