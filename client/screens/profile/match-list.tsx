import type { VNode } from "preact";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import type { ProfileMatch } from "../../../shared/protocol/results/api.ts";
import { PostRunButton } from "../../ui/components/post-run-button.tsx";
import { ReplayLink } from "../../ui/components/replay-link.tsx";
import { capitalised, mapName, storedMode } from "../../ui/components/stored-labels.ts";

function MatchRow({ match, maps }: { match: ProfileMatch; maps: readonly ArenaMap[] }): VNode {
  const { id, record, won, left } = match;
  const mode = storedMode(match.mode);
  const ended = new Date(match.endedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return (
    <li class="row listing">
      <div class="grow">
        <b>
          {mode.name} · {mapName(maps, match.map)}
        </b>{" "}
        {won && <span class="tag gold">Won</span>}
        {left && <span class="tag">Left</span>}
        <div class="hint">
          {mode.record
            ? `${mode.record.label}: ${record ?? "–"} · ${capitalised(match.difficulty)}`
            : `Rank ${match.rank} · Kills: ${match.kills} · Deaths: ${match.deaths}`}
        </div>
        <time class="hint" dateTime={match.endedAt}>
          {ended}
        </time>
      </div>
      <div class="row">
        {match.canPost && <PostRunButton id={id} />}
        {match.hasReplay ? (
          <ReplayLink id={id}>
            Replay<span class="visually-hidden"> of {ended}</span>
          </ReplayLink>
        ) : (
          <span class="hint">Replay expired</span>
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
