import type { VNode } from "preact";
import type { ChartPoint } from "../../shared/protocol/admin/api.ts";
import { CHART } from "../../shared/protocol/admin/limits.ts";

const [WIDTH, HEIGHT] = [360, 100];
const MINUTE_MS = 60_000;

interface ChartProps {
  title: string;
  unit: string;
  history: readonly ChartPoint[];
  field: Exclude<keyof ChartPoint, "at">;
}

export function Chart({ title, unit, history, field }: ChartProps): VNode {
  const format = (value: number): string => value.toLocaleString("en-GB", { maximumFractionDigits: 2 }) + unit;
  const [first, last] = [history[0], history.at(-1)];
  const peak = Math.max(0, ...history.map((point) => point[field]));
  const end = last?.at ?? 0;
  const minutes = Math.min(CHART.minutes, Math.ceil((end - (first?.at ?? 0)) / MINUTE_MS) || 1);
  const xOf = (at: number): number => WIDTH * (1 - (end - at) / (minutes * MINUTE_MS));
  const line = history
    .map((point) => `${xOf(point.at).toFixed(1)},${(HEIGHT * (1 - (0.92 * point[field]) / (peak || 1))).toFixed(1)}`)
    .join(" ");
  const now = last ? format(last[field]) : "…";
  return (
    <section class="panel stack chart">
      <div class="row spread">
        <h2 class="eyebrow">{title}</h2>
        <b>{now}</b>
      </div>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={last ? `${title}: ${now} now, ${format(peak)} at most` : `${title}: no readings yet`}
      >
        {first && <polygon points={`${xOf(first.at)},${HEIGHT} ${line} ${WIDTH},${HEIGHT}`} />}
        <polyline points={line} />
      </svg>
      <div class="row spread hint">
        <span>Last {minutes} min</span>
        <span>Peak {format(peak)}</span>
      </div>
    </section>
  );
}
