import { Random } from "../../shared/core/random.ts";
import { distance, lerp, toward } from "../../shared/core/vector.ts";
import type { Arced } from "../../shared/sim/world/events.ts";
import type { Brush } from "../arena/brush.ts";
import { glow, WHITE } from "../art/colour.ts";

export const ARC_COLOUR = 0x9d8bff;
const SECONDS = 0.3;
const STRANDS = [
  { profile: "haze", width: 30, colour: ARC_COLOUR, twist: 0 },
  { profile: "line", width: 4.5, colour: WHITE, twist: 0 },
  { profile: "line", width: 2.5, colour: ARC_COLOUR, twist: 1 },
] as const;

/** Chain lightning. */
export class Arcs {
  private alive: { arc: Arced; born: number }[] = [];

  add(arc: Arced, now: number): void {
    this.alive.push({ arc, born: now });
  }

  draw({ clock, ribbon, layers, sprites, flashes }: Brush): void {
    this.alive = this.alive.filter(({ born }) => clock.now - born < SECONDS);
    for (const { arc, born } of this.alive) {
      const age = clock.now - born;
      const end = { x: arc.toX, y: arc.toY };
      const heading = toward(arc, end);
      const kinks = Math.ceil(distance(arc, end) / 20) + 1;
      const crackle = flashes < 1 ? 0 : Math.floor(age * 20);
      for (const { profile, width, colour, twist } of STRANDS) {
        const random = new Random(arc.x + arc.toY * 31 + crackle * 977 + twist * 7);
        for (let kink = 0; kink <= kinks; kink++) {
          const share = kink / kinks;
          const aside = random.between(-16, 16) * Math.sqrt(Math.sin(share * 3.14));
          const x = lerp(arc.x, end.x, share) - heading.y * aside;
          ribbon.add(x, lerp(arc.y, end.y, share) + heading.x * aside, width, glow(colour, 1.3 * (1 - age / SECONDS)));
        }
        ribbon.draw(layers.effects, sprites.glyphs[profile]);
      }
    }
  }
}
