import type { VNode } from "preact";
import type { Workshop } from "../../../shared/modes/workshop/workshop.ts";
import type { GameClient } from "../../game/game-client.ts";
import { formatNumber } from "../../i18n/format.ts";
import { t } from "../../i18n/t.ts";
import { useView } from "../../ui/hooks/use-view.ts";

/** Slow enough to read while it changes. */
const UPDATE_INTERVAL_MS = 150;

export function DamageReadout({ game, workshop: { meters } }: { game: GameClient; workshop: Workshop }): VNode | null {
  const reading = useView(
    game,
    ({ tick, paused, turrets }) => ({
      weapon: Math.round(meters.weapon.perSecond),
      turrets: turrets.length > 0 ? Math.round(meters.turrets.perSecond) : null,
      step: paused ? Math.ceil(tick) : null,
    }),
    UPDATE_INTERVAL_MS,
  );
  if (!reading) return null;
  const rows = [
    [t("workshop.damage"), reading.weapon],
    [t("hud.turrets"), reading.turrets],
    [t("workshop.tick"), reading.step],
  ] as const;
  return (
    <dl class="box damage-readout">
      {rows.map(
        ([label, value]) =>
          value !== null && (
            <div key={label}>
              <dt class="eyebrow">{label}</dt>
              <dd>{formatNumber(value)}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
