import type { Vec } from "../../../shared/core/vector.ts";
import type { ShipState } from "../../../shared/sim/world/entity-states.ts";
import type { Hurt } from "../../../shared/sim/world/events.ts";
import { mix, solid, WHITE } from "../../art/colour.ts";
import type { Frame } from "../../art/sprite-sheet.ts";
import { sideColour } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import type { TextAtlas } from "../../drawing/text-atlas.ts";
import { t } from "../../i18n/t.ts";

const NUMBER_SECONDS = 0.8;
/** Hits on one target this close together add up to one number. */
const COMBO_SECONDS = 0.45;

interface DamageNumber extends Vec {
  amount: number;
  at: number;
}

/** Name tags, and the damage that the player deals. */
export class Labels {
  private readonly context: DrawContext;
  private readonly textAtlas: TextAtlas;
  private readonly damageNumbers = new Map<number, DamageNumber>();

  constructor(context: DrawContext, textAtlas: TextAtlas) {
    this.context = context;
    this.textAtlas = textAtlas;
    for (const digit of "0123456789") textAtlas.frameOf(digit);
  }

  addDamage({ target, amount, x, y }: Hurt): void {
    const { now } = this.context.clock;
    const last = this.damageNumbers.get(target);
    this.damageNumbers.set(target, {
      x,
      y,
      at: now,
      amount: amount + (last && now - last.at < COMBO_SECONDS ? last.amount : 0),
    });
  }

  drawName(ship: ShipState): void {
    const { layers, labelScale, camera } = this.context;
    // Request it even when off screen: each new text causes a texture upload, and one upload for all names is cheaper.
    const name = this.textAtlas.frameOf(ship.name);
    const badge = ship.bot ? this.textAtlas.frameOf(t("hud.bot-badge")) : undefined;
    if (!name || !camera.sees(ship, 150)) return;
    const badgeWidth = badge ? widthOf(badge) * labelScale * 0.7 : 0;
    const x = ship.x - badgeWidth / 2;
    const y = ship.y - 34 - 9 * labelScale;
    layers.labels.sprite(name, x, y, 0, labelScale, solid(mix(sideColour(ship.side), WHITE, 0.45)));
    if (!badge) return;
    const after = x + (widthOf(name) * labelScale + badgeWidth) / 2;
    layers.labels.sprite(badge, after, y + labelScale, 0, labelScale * 0.7, solid(0xa9a6c0));
  }

  drawNumbers(): void {
    const { layers, labelScale, clock } = this.context;
    for (const [target, number] of this.damageNumbers) {
      const fraction = (clock.now - number.at) / NUMBER_SECONDS;
      if (fraction >= 1) this.damageNumbers.delete(target);
      const scale = labelScale * (1.35 + Math.max(0, 0.6 - fraction * 4));
      const tint = solid(mix(WHITE, 0xffc23a, number.amount / 50), (1 - fraction) * 3);
      for (const [column, digit] of [...String(Math.max(1, Math.round(number.amount)))].entries()) {
        const frame = this.textAtlas.frameOf(digit);
        if (frame)
          layers.labels.sprite(
            frame,
            number.x + 34 + column * 9 * scale,
            number.y - 10 - fraction * 24,
            0,
            scale,
            tint,
          );
      }
    }
  }
}

function widthOf(frame: Frame): number {
  return frame.width / frame.density;
}
