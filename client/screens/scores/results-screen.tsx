import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Command } from "../../../shared/match/match.ts";
import type { Refusal } from "../../../shared/sim/world/refusal.ts";
import { formatList } from "../../i18n/format.ts";
import { refusalText } from "../../i18n/server-text.ts";
import type { MessageKey } from "../../i18n/t.ts";
import { rich, t } from "../../i18n/t.ts";
import type { MatchSource } from "../../match/view.ts";
import { modeUi } from "../../modes/registry.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { modeTitle } from "../../ui/components/labels.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { Screen } from "../../ui/components/screen.tsx";
import { useLeaveGuard } from "../../ui/hooks/use-leave-guard.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import { standings } from "../../ui/hud/standings.ts";
import { AutoStart } from "../lobby/auto-start.tsx";
import { Chat } from "../lobby/chat.tsx";
import { ReadyButton } from "../lobby/ready-button.tsx";
import type { RoomContext } from "../lobby/room-context.ts";
import { RoomPrompts } from "../lobby/room-prompts.tsx";
import { SavedMatch } from "./saved-match.tsx";
import { ScoreTable } from "./score-table.tsx";

const MAX_NAMES = 4;

function Winners({ names }: { names: string[] }): VNode {
  if (names.length > MAX_NAMES) return <>{t("results.pilots", { count: names.length })}</>;
  return <>{formatList(names.map((name) => <PlayerName key={name} of={name} />))}</>;
}

interface ResultsActionsProps {
  context: RoomContext;
  match: MatchSource;
  action: { label: MessageKey; command: Command } | null;
}

function ResultsActions({ context, match, action }: ResultsActionsProps): VNode {
  const { lobby, me, closing } = context.room;
  const [refusal, setRefusal] = useState<Refusal>(null);
  if (closing) return <p class="hint">{t("results.last")}</p>;
  if (lobby.access === "quick") return <p class="next-match">{t("results.next-in", { seconds: lobby.startsIn })}</p>;
  const players = lobby.members.filter(({ spectator, connected }) => connected && !spectator);
  return (
    <div class="row actions">
      {refusal && <span class="warning">{refusalText(refusal)}</span>}
      {lobby.autoStartIn > 0 && <AutoStart seconds={lobby.autoStartIn} />}
      {players.length > 1 && (
        <span class="hint" role="status">
          {t("results.rematch-votes", { ready: players.filter(({ ready }) => ready).length, players: players.length })}
        </span>
      )}
      {lobby.host === me.id && (
        <button type="button" class="button" onClick={() => context.request({ type: "gather" })}>
          {t("results.to-lobby")}
        </button>
      )}
      {action && !me.spectator && (
        <button type="button" class="button" onClick={() => match.command(action.command).then(setRefusal)}>
          {t(action.label)}
        </button>
      )}
      {me.idle && (
        <button
          type="button"
          class="button primary"
          onClick={() => context.request({ type: "spectate", spectator: false })}
        >
          {t("common.take-seat")}
        </button>
      )}
      <ReadyButton context={context} label={t("results.rematch")} />
    </div>
  );
}

/** For a match that can still go on: Back asks before it gives up the seat. */
function LeaveGuard({ leave }: { leave(): void }): VNode | null {
  const [asking, setAsking] = useState(false);
  useLeaveGuard(true, () => setAsking(true));
  if (!asking) return null;
  return (
    <Dialog title={t("results.leave")} onClose={() => setAsking(false)}>
      <p>{t("results.can-go-on")}</p>
      <button type="button" class="button primary" onClick={() => setAsking(false)}>
        {t("common.stay")}
      </button>
      <button type="button" class="button destructive" onClick={leave}>
        {t("menu.leave")}
      </button>
    </Dialog>
  );
}

export function ResultsScreen({ context, match }: { context: RoomContext; match: MatchSource }): VNode {
  const { game, room } = context;
  useLayoutEffect(() => game.show(match, false), [game, match]);
  const results = useView(game, ({ ships, status, me }) => {
    const rows = standings(ships, status);
    const ui = modeUi(status.mode);
    const outcome = status.over ? ui.outcome(status, rows, me?.side ?? null) : null;
    return { rows, outcome, action: ui.resultsAction?.(status) ?? null };
  });
  return (
    <Screen
      title={t("results.title", { mode: modeTitle(room.lobby.settings) })}
      back={t("common.leave")}
      onBack={context.leave}
      aside={<SavedMatch context={context} canGoOn={Boolean(results?.action) && !room.me.spectator} />}
    >
      <div class="outcome" role="status">
        {results?.outcome && (
          <>
            <h2 class={results.outcome.tone}>{t(results.outcome.title)}</h2>
            <p>
              {rich(results.outcome.detail, {
                ...results.outcome.values,
                names: <Winners names={results.outcome.names} />,
              })}
            </p>
          </>
        )}
      </div>
      <RoomPrompts context={context} />
      <div class="columns results">
        <div class="panel">{results && <ScoreTable rows={results.rows} context={context} me={room.me.ship} />}</div>
        {room.lobby.members.length > 1 && <Chat context={context} />}
      </div>
      <footer>
        <ResultsActions context={context} match={match} action={results?.action ?? null} />
      </footer>
      {results?.action && !room.me.spectator && <LeaveGuard leave={context.leave} />}
    </Screen>
  );
}
