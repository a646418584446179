import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import type { BoardEntry } from "../../../shared/protocol/results/api.ts";
import { formatNumber } from "../../i18n/format.ts";
import { rich, t } from "../../i18n/t.ts";
import { fetchBoard } from "../../profile/results-api.ts";
import { Fetched } from "../../ui/components/fetched.tsx";
import { difficultyName } from "../../ui/components/labels.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { ReplayLink } from "../../ui/components/replay-link.tsx";
import { mapName } from "../../ui/components/stored-labels.ts";
import { hidden } from "../../ui/components/tags.tsx";
import { formatClock } from "../../ui/components/time-format.ts";

function EntryRow({
  entry: { name, rank, value, you, run },
  maps,
}: {
  entry: BoardEntry;
  maps: readonly ArenaMap[];
}): VNode {
  return (
    <tr aria-current={Boolean(you)}>
      <td>{formatNumber(rank)}</td>
      <th scope="row">
        <div class="row">
          <div class="grow">
            <div class="row names">
              {(run?.names ?? [name]).map((each, index) => (
                <PlayerName key={`${index} ${each}`} of={each} />
              ))}
              {you && <span class="tag gold">{t("common.you")}</span>}
            </div>
            {run && (
              <div class="hint">
                {mapName(maps, run.map)} · {difficultyName(run.difficulty)} · {t("board.team", { size: run.teamSize })}{" "}
                · {formatClock(run.seconds)}
              </div>
            )}
          </div>
          {run && <ReplayLink id={run.match}>{rich("board.replay", { rank, hidden })}</ReplayLink>}
        </div>
      </th>
      <td>{formatNumber(value)}</td>
    </tr>
  );
}

interface BoardTableProps {
  query: Record<string, string>;
  valueHeading: string;
  whenEmpty: string;
  maps: readonly ArenaMap[];
}

/** One page of a board at a time. */
export function BoardTable({ query, valueHeading, whenEmpty, maps }: BoardTableProps): VNode {
  const [cursors, setCursors] = useState<string[]>([]);
  const cursor = cursors.at(-1) ?? "";
  return (
    <Fetched key={cursor} load={() => fetchBoard({ ...query, cursor })}>
      {({ players, next }) => (
        <>
          {players.length === 0 ? (
            <p class="empty">{whenEmpty}</p>
          ) : (
            <table class="board" aria-label={valueHeading}>
              <thead class="eyebrow">
                <tr>
                  <th>{t("board.rank")}</th>
                  <th>{t("scores.pilot")}</th>
                  <th>{valueHeading}</th>
                </tr>
              </thead>
              <tbody>
                {players.map((entry, index) => (
                  <EntryRow key={`${index} ${entry.name}`} entry={entry} maps={maps} />
                ))}
              </tbody>
            </table>
          )}
          <div class="row">
            {cursor && (
              <button type="button" class="button small" onClick={() => setCursors(cursors.slice(0, -1))}>
                {t("board.previous")}
              </button>
            )}
            {next && (
              <button type="button" class="button small" onClick={() => setCursors([...cursors, next])}>
                {t("board.next")}
              </button>
            )}
          </div>
        </>
      )}
    </Fetched>
  );
}
