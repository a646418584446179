import type { VNode } from "preact";
import { STRUCTURES } from "../../../shared/content/modes/siege.ts";
import { TEAMS } from "../../../shared/content/sides.ts";
import { seenFrom } from "../../../shared/modes/siege/lane.ts";
import type { LaneStatus } from "../../../shared/modes/siege/status.ts";
import { ofTeam } from "../../../shared/modes/siege/teams.ts";
import { sideStyle } from "../../art/side-styles.ts";
import { t } from "../../i18n/t.ts";

/** A lane's name by its place in the list, which runs from the top of the map down. */
export function laneName(index: number, count: number): string {
  if (count === 1 || count > 3) return t("mode.siege.lane.number", { number: index + 1 });
  return t(`mode.siege.lane.${index === 0 ? "top" : index === count - 1 ? "bottom" : "middle"}`);
}

/** One lane as a bar: each team's colour up to the front, and a mark for each sentry. */
export function LaneTrack({ lane, name, isNearest }: { lane: LaneStatus; name: string; isNearest: boolean }): VNode {
  return (
    <div
      class="lane-track"
      role="img"
      aria-label={t("mode.siege.lane.front", { name, front: lane.front / 100 })}
      data-nearest={isNearest}
      style={{ "--front": lane.front / 100 }}
    >
      {TEAMS.flatMap((team) =>
        ofTeam(lane.sentries, team).map((stands, index) => (
          <i
            key={`${team} ${index}`}
            data-stands={stands}
            style={{
              left: `${100 * seenFrom(team, STRUCTURES.sentryPositions[index] ?? 0)}%`,
              color: sideStyle(team).colour,
            }}
          />
        )),
      )}
    </div>
  );
}
