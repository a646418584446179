import type { VNode } from "preact";
import type { Profile } from "../../../shared/protocol/results/api.ts";
import { formatDate, formatNumber } from "../../i18n/format.ts";
import { t } from "../../i18n/t.ts";
import { storedMode } from "../../ui/components/stored-labels.ts";

/** The axis is rounded outwards to multiples of this. */
const AXIS_STEP = 50;

/** The rating after each recent match, with the matches evenly spaced. */
export function RatingChart({ mode, rank, history }: Profile["ratings"][number]): VNode {
  const ratings = history.map(({ rating }) => rating);
  const low = Math.ceil(Math.min(...ratings) / AXIS_STEP - 1) * AXIS_STEP;
  const high = Math.floor(Math.max(...ratings) / AXIS_STEP + 1) * AXIS_STEP;
  const points = ratings.map((rating, index) => ({
    x: ratings.length > 1 ? (100 * index) / (ratings.length - 1) : 50,
    y: (100 * (high - rating)) / (high - low),
  }));
  const dateOf = (index: number): string => formatDate(history.at(index)?.endedAt ?? 0);
  const [first = 0, last = 0] = [ratings[0], ratings.at(-1)];
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>{t("profile.rating", { mode: storedMode(mode).name })}</h2>
        <p>
          <b class="figure">{formatNumber(last)}</b> {rank && <span class="hint">{t("profile.rank", { rank })}</span>}
        </p>
      </div>
      <div
        class="rating-chart hint"
        role="img"
        aria-label={t("profile.chart", { first, last, firstDate: dateOf(0), lastDate: dateOf(-1) })}
      >
        <div class="stack spread">
          <span>{formatNumber(high)}</span>
          <span>{formatNumber(low)}</span>
        </div>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <polyline points={points.map(({ x, y }) => `${x},${y}`).join(" ")} />
          <path
            d={points
              .slice(-1)
              .map(({ x, y }) => `M${x} ${y}h0`)
              .join("")}
          />
        </svg>
        <div class="row spread">
          <span>{dateOf(0)}</span>
          <span>{dateOf(-1)}</span>
        </div>
      </div>
    </section>
  );
}
