import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { NetStats } from "../../net/net-stats.ts";
import type { Stage } from "../../stage/stage.ts";
import { useFrame } from "../hooks/use-view.ts";

const SAMPLE_MS = 200;
const SAMPLES = 60;

/** Each line is scaled to its own peak, or to `floor` while all is calm. */
const LINES: { label: string; unit: string; floor: number; read(stats: NetStats): number }[] = [
  { label: "Ping", unit: "ms", floor: 100, read: (stats) => stats.pingMs },
  { label: "Jitter", unit: "ms", floor: 30, read: (stats) => stats.jitterMs },
  { label: "Delay", unit: "ms", floor: 350, read: (stats) => stats.delayMs },
  { label: "Correction", unit: "px", floor: 2, read: (stats) => stats.correctionPx },
  { label: "Down", unit: "kB/s", floor: 10, read: (stats) => stats.bytesPerSecond / 1000 },
  { label: "Tick", unit: "ms", floor: 4, read: (stats) => stats.tickMs },
];

export function NetGraph({ stage, match }: { stage: Stage; match: { stats: NetStats } }): VNode {
  const [history, setHistory] = useState<NetStats[]>([]);
  useFrame(stage, () => setHistory([...history, match.stats].slice(-SAMPLES)), SAMPLE_MS);
  return (
    <ul class="plate net-graph" aria-label="Net graph">
      {LINES.map(({ label, unit, floor, read }) => {
        const values = history.map(read);
        const top = Math.max(floor, ...values);
        return (
          <li key={label}>
            {label}
            <svg viewBox={`0 -1 ${SAMPLES} 12`} preserveAspectRatio="none" aria-hidden="true">
              <polyline points={values.map((value, index) => `${index},${10 - (10 * value) / top}`).join(" ")} />
            </svg>
            <span>
              {(values.at(-1) ?? 0).toFixed(1)} {unit}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
