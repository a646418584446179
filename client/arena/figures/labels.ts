import type { Vec } from "../../../shared/core/vector.ts";
import type { ShipState } from "../../../shared/sim/world/entity-states.ts";
import type { Hurt } from "../../../shared/sim/world/events.ts";
import { mix, solid, WHITE } from "../../art/colour.ts";
import type { Frame } from "../../art/sheet.ts";
import { type Brush, colourOf } from "../brush.ts";
import type { Lettering } from "../lettering.ts";

const NUMBER_SECONDS = 0.8;
/** Hits on one target this close together add up to one number. */
const COMBO_SECONDS = 0.45;

interface Tally extends Vec {
  amount: number;
  at: number;
}

/** Name tags, and the damage that the player deals. */
export class Labels {
  private readonly brush: Brush;
  private readonly lettering: Lettering;
  private readonly tallies = new Map<number, Tally>();

  constructor(brush: Brush, lettering: Lettering) {
    this.brush = brush;
    this.lettering = lettering;
    for (const digit of "0123456789") lettering.frameOf(digit);
  }

  count({ target, amount, x, y }: Hurt): void {
    const { now } = this.brush.clock;
    const last = this.tallies.get(target);
    this.tallies.set(target, {
      x,
      y,
      at: now,
      amount: amount + (last && now - last.at < COMBO_SECONDS ? last.amount : 0),
    });
  }

  drawName(ship: ShipState): void {
    const { layers, labelScale, camera } = this.brush;
    // Asked for even when off screen: each new text means an upload, and these are better made all at once.
    const name = this.lettering.frameOf(ship.name);
    const badge = ship.bot ? this.lettering.frameOf("BOT") : undefined;
    if (!name || !camera.sees(ship, 150)) return;
    const badgeWidth = badge ? widthOf(badge) * labelScale * 0.7 : 0;
    const x = ship.x - badgeWidth / 2;
    const y = ship.y - 34 - 9 * labelScale;
    layers.labels.sprite(name, x, y, 0, labelScale, solid(mix(colourOf(ship.side), WHITE, 0.45)));
    if (!badge) return;
    const after = x + (widthOf(name) * labelScale + badgeWidth) / 2;
    layers.labels.sprite(badge, after, y + labelScale, 0, labelScale * 0.7, solid(0xa9a6c0));
  }

  drawNumbers(): void {
    const { layers, labelScale, clock } = this.brush;
    for (const [target, tally] of this.tallies) {
      const share = (clock.now - tally.at) / NUMBER_SECONDS;
      if (share >= 1) this.tallies.delete(target);
      const scale = labelScale * (1.35 + Math.max(0, 0.6 - share * 4));
      const ink = solid(mix(WHITE, 0xffc23a, tally.amount / 50), (1 - share) * 3);
      for (const [place, digit] of [...String(Math.max(1, Math.round(tally.amount)))].entries()) {
        const frame = this.lettering.frameOf(digit);
        if (frame)
          layers.labels.sprite(frame, tally.x + 34 + place * 9 * scale, tally.y - 10 - share * 24, 0, scale, ink);
      }
    }
  }
}

function widthOf(frame: Frame): number {
  return frame.width / frame.density;
}
