import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import type { NetStats } from "../../net/net-stats.ts";
import { useFrame } from "../hooks/use-frame.ts";

const SAMPLE_MS = 200;
const SAMPLES = 60;

/** Each line is scaled to its own peak, or to `minScale` if that is larger. */
const LINES: { label: string; unit: string; minScale: number; read(stats: NetStats): number }[] = [
  { label: "Ping", unit: "ms", minScale: 100, read: (stats) => stats.pingMs },
  { label: "Jitter", unit: "ms", minScale: 30, read: (stats) => stats.jitterMs },
  { label: "Delay", unit: "ms", minScale: 350, read: (stats) => stats.delayMs },
  { label: "Correction", unit: "px", minScale: 2, read: (stats) => stats.correctionPx },
  { label: "Down", unit: "kB/s", minScale: 10, read: (stats) => stats.bytesPerSecond / 1000 },
  { label: "Tick", unit: "ms", minScale: 4, read: (stats) => stats.tickMs },
];

export function NetGraph({ game, match }: { game: GameClient; match: { stats: NetStats } }): VNode {
  const [history, setHistory] = useState<NetStats[]>([]);
  useFrame(game, () => setHistory([...history, match.stats].slice(-SAMPLES)), SAMPLE_MS);
  return (
    <ul class="box net-graph" aria-label="Net graph">
      {LINES.map(({ label, unit, minScale, read }) => {
        const values = history.map(read);
        const top = Math.max(minScale, ...values);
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
