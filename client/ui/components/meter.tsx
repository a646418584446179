import type { VNode } from "preact";

/** A health bar. The lost portion shrinks after a delay, to show the size of a hit. */
export function Meter({ label, value, max }: { label: string; value: number; max: number }): VNode {
  return (
    <div class="meter" data-low={value <= max * 0.3} style={{ "--fraction": value / max }}>
      <meter class="visually-hidden" aria-label={label} value={value} max={max} />
    </div>
  );
}
