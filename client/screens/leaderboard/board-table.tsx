import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import type { BoardEntry } from "../../../shared/protocol/results/api.ts";
import { fetchBoard } from "../../profile/results-api.ts";
import { Fetched } from "../../ui/components/fetched.tsx";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { ReplayLink } from "../../ui/components/replay-link.tsx";
import { capitalised, mapName } from "../../ui/components/stored-labels.ts";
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
      <td>{rank}</td>
      <th scope="row">
        <div class="row">
          <div class="grow">
            <div class="row names">
              {(run?.names ?? [name]).map((each, index) => (
                <PlayerName key={`${index} ${each}`} of={each} />
              ))}
              {you && <span class="tag gold">You</span>}
            </div>
            {run && (
              <div class="hint">
                {mapName(maps, run.map)} · {capitalised(run.difficulty)} ·{" "}
                {run.teamSize === 1 ? "Solo" : `Team of ${run.teamSize}`} · {formatClock(run.seconds)}
              </div>
            )}
          </div>
          {run && (
            <ReplayLink id={run.match}>
              Replay<span class="visually-hidden"> of rank {rank}</span>
            </ReplayLink>
          )}
        </div>
      </th>
      <td>{value}</td>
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
                  <th>Rank</th>
                  <th>Pilot</th>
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
                Previous page
              </button>
            )}
            {next && (
              <button type="button" class="button small" onClick={() => setCursors([...cursors, next])}>
                Next page
              </button>
            )}
          </div>
        </>
      )}
    </Fetched>
  );
}
