import type { VNode } from "preact";
import type { Workshop } from "../../../shared/modes/workshop/workshop.ts";
import type { Stage } from "../../stage/stage.ts";
import { useView } from "../../ui/hooks/use-view.ts";

/** Slow enough to read while it changes. */
const READ_EVERY_MS = 150;

export function Readout({ stage, workshop: { meters } }: { stage: Stage; workshop: Workshop }): VNode | null {
  const reading = useView(
    stage,
    ({ tick, paused, turrets }) => ({
      weapon: meters.weapon.perSecond.toFixed(0),
      turrets: turrets.length > 0 ? meters.turrets.perSecond.toFixed(0) : null,
      step: paused ? Math.ceil(tick) : null,
    }),
    READ_EVERY_MS,
  );
  if (!reading) return null;
  const figures = [
    ["Damage a second", reading.weapon],
    ["Turrets", reading.turrets],
    ["Tick", reading.step],
  ] as const;
  return (
    <dl class="plate readout">
      {figures.map(
        ([label, figure]) =>
          figure !== null && (
            <div key={label}>
              <dt class="eyebrow">{label}</dt>
              <dd>{figure}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
