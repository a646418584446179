import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import type { ReplayPlayer } from "../../replay/replay-player.ts";
import { formatClock } from "../../ui/components/time-format.ts";
import { useView } from "../../ui/hooks/use-view.ts";

/** Kills closer together than this share of the timeline are drawn as one mark. */
const MARK_STEPS = 1000;

/** A slider over the match's time, with a mark at each kill. */
export function Timeline({ game, player }: { game: GameClient; player: ReplayPlayer }): VNode {
  const { firstTick, lastTick, header } = player.file;
  const [start, end] = [Math.floor(player.secondsAt(firstTick)), Math.ceil(player.secondsAt(lastTick))];
  const now = useView(game, () => (player.ended ? end : Math.floor(player.seconds))) ?? start;
  const marks = useMemo(() => {
    const steps = header.kills.map(({ tick }) =>
      Math.round(((player.secondsAt(tick) - start) / (end - start || 1)) * MARK_STEPS),
    );
    return [...new Set(steps)].map((step) => `M${step} 0v1`).join("");
  }, [player]);
  return (
    <div class="replay-timeline">
      <span>{formatClock(now)}</span>
      <div class="grow">
        <svg
          viewBox={`0 0 ${MARK_STEPS} 1`}
          preserveAspectRatio="none"
          role="img"
          aria-label={t("replay.kills", { count: header.kills.length })}
        >
          <path d={marks} />
        </svg>
        <input
          type="range"
          aria-label={t("replay.timeline")}
          aria-valuetext={t("replay.position", { time: formatClock(now), length: formatClock(end) })}
          min={start}
          max={end}
          value={now}
          onInput={({ currentTarget }) => void player.seek(currentTarget.valueAsNumber)}
        />
      </div>
      <span class="hint">{formatClock(end)}</span>
    </div>
  );
}
