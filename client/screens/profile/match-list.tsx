import type { VNode } from "preact";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import type { ProfileMatch } from "../../../shared/protocol/results/api.ts";
import { formatDateTime, formatNumber } from "../../i18n/format.ts";
import { rich, t } from "../../i18n/t.ts";
import { difficultyName } from "../../ui/components/labels.ts";
import { PostRunButton } from "../../ui/components/post-run-button.tsx";
import { ReplayLink } from "../../ui/components/replay-link.tsx";
import { mapName, storedMode } from "../../ui/components/stored-labels.ts";
import { hidden } from "../../ui/components/tags.tsx";

function MatchRow({ match, maps }: { match: ProfileMatch; maps: readonly ArenaMap[] }): VNode {
  const { id, record, won, left } = match;
  const mode = storedMode(match.mode);
  const ended = formatDateTime(match.endedAt);
  return (
    <li class="row listing">
      <div class="grow">
        <b>
          {mode.name} · {mapName(maps, match.map)}
        </b>{" "}
        {won && <span class="tag gold">{t("profile.won")}</span>}
        {left && <span class="tag">{t("profile.left")}</span>}
        <div class="hint">
          {mode.record
            ? t("profile.run", {
                label: mode.record,
                record: record === null ? "–" : formatNumber(record),
                difficulty: difficultyName(match.difficulty),
              })
            : t("profile.result", { rank: match.rank, kills: match.kills, deaths: match.deaths })}
        </div>
        <time class="hint" dateTime={match.endedAt}>
          {ended}
        </time>
      </div>
      <div class="row">
        {match.canPost && <PostRunButton id={id} />}
        {match.hasReplay ? (
          <ReplayLink id={id}>{rich("profile.replay", { date: ended, hidden })}</ReplayLink>
        ) : (
          <span class="hint">{t("profile.replay-expired")}</span>
        )}
      </div>
    </li>
  );
}

export function MatchList({
  title,
  matches,
  maps,
}: {
  title: string;
  matches: ProfileMatch[];
  maps: readonly ArenaMap[];
}): VNode {
  return (
    <section class="panel stack">
      <h2>{title}</h2>
      <ul>
        {matches.map((match) => (
          <MatchRow key={match.id} match={match} maps={maps} />
        ))}
      </ul>
    </section>
  );
}
