import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import { formatNumber } from "../../i18n/format.ts";
import type { MessageKey } from "../../i18n/t.ts";
import { t } from "../../i18n/t.ts";
import type { NetStats } from "../../net/net-stats.ts";
import { useFrame } from "../hooks/use-frame.ts";

const SAMPLE_MS = 200;
const SAMPLES = 60;

/** Each line is scaled to its own peak, or to `minScale` if that is larger. */
const LINES: { label: MessageKey; unit: "ms" | "px" | "kbps"; minScale: number; read(stats: NetStats): number }[] = [
  { label: "net.ping", unit: "ms", minScale: 100, read: (stats) => stats.pingMs },
  { label: "net.jitter", unit: "ms", minScale: 30, read: (stats) => stats.jitterMs },
  { label: "net.delay", unit: "ms", minScale: 350, read: (stats) => stats.delayMs },
  { label: "net.correction", unit: "px", minScale: 2, read: (stats) => stats.correctionPx },
  { label: "net.down", unit: "kbps", minScale: 10, read: (stats) => stats.bytesPerSecond / 1000 },
  { label: "net.tick", unit: "ms", minScale: 4, read: (stats) => stats.tickMs },
];

export function NetGraph({ game, match }: { game: GameClient; match: { stats: NetStats } }): VNode {
  const [history, setHistory] = useState<NetStats[]>([]);
  useFrame(game, () => setHistory([...history, match.stats].slice(-SAMPLES)), SAMPLE_MS);
  return (
    <ul class="box net-graph" aria-label={t("net.title")}>
      {LINES.map(({ label, unit, minScale, read }) => {
        const values = history.map(read);
        const top = Math.max(minScale, ...values);
        return (
          <li key={label}>
            {t(label)}
            <svg viewBox={`0 -1 ${SAMPLES} 12`} preserveAspectRatio="none" aria-hidden="true">
              <polyline points={values.map((value, index) => `${index},${10 - (10 * value) / top}`).join(" ")} />
            </svg>
            <span>{t(`net.unit.${unit}`, { value: formatNumber(values.at(-1) ?? 0, 1) })}</span>
          </li>
        );
      })}
    </ul>
  );
}
