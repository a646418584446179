import type { VNode } from "preact";
import type { Workshop } from "../../../shared/modes/workshop/workshop.ts";
import type { GameClient } from "../../game/game-client.ts";
import { useView } from "../../ui/hooks/use-view.ts";

/** Slow enough to read while it changes. */
const UPDATE_INTERVAL_MS = 150;

export function DamageReadout({ game, workshop: { meters } }: { game: GameClient; workshop: Workshop }): VNode | null {
  const reading = useView(
    game,
    ({ tick, paused, turrets }) => ({
      weapon: meters.weapon.perSecond.toFixed(0),
      turrets: turrets.length > 0 ? meters.turrets.perSecond.toFixed(0) : null,
      step: paused ? Math.ceil(tick) : null,
    }),
    UPDATE_INTERVAL_MS,
  );
  if (!reading) return null;
  const rows = [
    ["Damage a second", reading.weapon],
    ["Turrets", reading.turrets],
    ["Tick", reading.step],
  ] as const;
  return (
    <dl class="box damage-readout">
      {rows.map(
        ([label, value]) =>
          value !== null && (
            <div key={label}>
              <dt class="eyebrow">{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
