import type { VNode } from "preact";

/** A bar whose lost part lingers for a moment, so that the size of a blow can be seen. */
export function Meter({ label, value, max }: { label: string; value: number; max: number }): VNode {
  return (
    <div class="meter" data-low={value <= max * 0.3} style={{ "--share": value / max }}>
      <meter class="unseen" aria-label={label} value={value} max={max} />
    </div>
  );
}
