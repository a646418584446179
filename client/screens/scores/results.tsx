import { Fragment, type VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Command } from "../../../shared/match/match.ts";
import type { Refusal } from "../../../shared/sim/world/refusal.ts";
import type { MatchSource } from "../../match/view.ts";
import { modeUi } from "../../modes/registry.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import { standings } from "../../ui/hud/standings.ts";
import { Name } from "../../ui/kit/name.tsx";
import { Screen } from "../../ui/kit/screen.tsx";
import { modeTitle } from "../../ui/kit/wording.ts";
import { Chat } from "../lobby/chat.tsx";
import { ReadyButton } from "../lobby/ready-button.tsx";
import type { Seat } from "../lobby/seat.ts";
import { ScoreTable } from "./score-table.tsx";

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

interface NextStepsProps {
  seat: Seat;
  match: MatchSource;
  action: { label: string; command: Command } | null;
}

function NextSteps({ seat, match, action }: NextStepsProps): VNode {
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
      {action && !me.spectator && (
        <button type="button" class="button" onClick={() => match.command(action.command).then(setRefusal)}>
          {action.label}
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
    const ui = modeUi(status.mode);
    const verdict = status.over ? ui.verdict(status, rows, me?.side ?? null) : null;
    return { rows, verdict, action: ui.resultsAction?.(status) ?? null };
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
        <NextSteps seat={seat} match={match} action={outcome?.action ?? null} />
      </footer>
    </Screen>
  );
}
