import type { VNode } from "preact";
import type { Profile } from "../../../shared/protocol/results/api.ts";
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
  const dateOf = (index: number): string =>
    new Date(history.at(index)?.endedAt ?? 0).toLocaleDateString(undefined, { dateStyle: "medium" });
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>{storedMode(mode).name} rating</h2>
        <p>
          <b class="figure">{ratings.at(-1)}</b> {rank && <span class="hint">rank {rank}</span>}
        </p>
      </div>
      <div
        class="rating-chart hint"
        role="img"
        aria-label={`Rating from ${ratings[0]} on ${dateOf(0)} to ${ratings.at(-1)} on ${dateOf(-1)}`}
      >
        <div class="stack spread">
          <span>{high}</span>
          <span>{low}</span>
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
