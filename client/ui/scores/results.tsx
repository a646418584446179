import { Fragment, type VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Refusal } from "../../../shared/protocol/commands.ts";
import type { MatchSource } from "../../match/view.ts";
import { Name } from "../kit/name.tsx";
import { Screen } from "../kit/screen.tsx";
import { Chat } from "../lobby/chat.tsx";
import { ReadyButton } from "../lobby/ready-button.tsx";
import type { Seat } from "../lobby/seat.ts";
import { useView } from "../use-view.ts";
import { modeTitle } from "../wording.ts";
import { ScoreTable } from "./score-table.tsx";
import { standings, verdict } from "./standings.ts";

const MOST_NAMES = 4;

function Winners({ names }: { names: string[] }): VNode {
  if (names.length > MOST_NAMES) return <>{names.length} pilots </>;
  return (
    <>
      {names.map((name, index) => (
        <Fragment key={name}>
          <Name of={name} />
          {index === names.length - 1 ? " " : index === names.length - 2 ? " and " : ", "}
        </Fragment>
      ))}
    </>
  );
}

function NextSteps({ seat, match, endless }: { seat: Seat; match: MatchSource; endless: boolean }): VNode {
  const { lobby, me, closing } = seat.room;
  const [refusal, setRefusal] = useState<Refusal>(null);
  if (closing) return <p class="hint">No match will follow this one.</p>;
  if (lobby.access === "quick") return <p class="next-match">Next match in {lobby.startsIn}</p>;
  const players = lobby.members.filter(({ spectator, connected }) => connected && !spectator);
  return (
    <div class="row actions">
      {refusal && <span class="warning">{refusal}</span>}
      {players.length > 1 && (
        <span class="hint" role="status">
          {players.filter(({ ready }) => ready).length} of {players.length} want a rematch
        </span>
      )}
      {lobby.host === me.id && (
        <button type="button" class="button" onClick={() => seat.ask({ type: "gather" })}>
          Back to lobby
        </button>
      )}
      {endless && !me.spectator && (
        <button type="button" class="button" onClick={() => match.command({ type: "play-endless" }).then(setRefusal)}>
          Go on, endless
        </button>
      )}
      <ReadyButton seat={seat} label="Rematch" />
    </div>
  );
}

export function Results({ seat, match }: { seat: Seat; match: MatchSource }): VNode {
  const { stage, room } = seat;
  useLayoutEffect(() => stage.show(match, false), [stage, match]);
  const outcome = useView(stage, ({ ships, status, me }) => {
    const rows = standings(ships, status);
    const endless = status.mode === "holdout" && status.phase === "won";
    return { rows, endless, verdict: verdict(status, rows, me?.side ?? null) };
  });
  return (
    <Screen title={`${modeTitle(room.lobby.settings)} results`} back="Leave" onBack={seat.leave}>
      <div class="verdict" role="status">
        {outcome?.verdict && (
          <>
            <h2 class={outcome.verdict.tone}>{outcome.verdict.title}</h2>
            <p>
              <Winners names={outcome.verdict.names} />
              {outcome.verdict.detail}
            </p>
          </>
        )}
      </div>
      <div class="columns results">
        <div class="panel">{outcome && <ScoreTable rows={outcome.rows} lobby={room.lobby} me={room.me.ship} />}</div>
        {room.lobby.members.length > 1 && <Chat seat={seat} />}
      </div>
      <footer>
        <NextSteps seat={seat} match={match} endless={outcome?.endless ?? false} />
      </footer>
    </Screen>
  );
}
