import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { type Member, RECONNECT_SECONDS } from "../../shared/protocol/lobby/lobby.ts";
import type { ReportReason } from "../../shared/protocol/lobby/reports.ts";
import type { GameClient } from "../game/game-client.ts";
import { refusalText } from "../i18n/server-text.ts";
import { rich, t } from "../i18n/t.ts";
import { goBack, navigate, replace } from "../routing/route.ts";
import { LobbyScreen } from "../screens/lobby/lobby-screen.tsx";
import { ReportDialog } from "../screens/lobby/report-dialog.tsx";
import type { RoomContext } from "../screens/lobby/room-context.ts";
import { useActivity } from "../screens/lobby/use-activity.ts";
import { useMutedPeople } from "../screens/lobby/use-muted-people.ts";
import { useTabAlert } from "../screens/lobby/use-tab-alert.ts";
import { MatchScreen } from "../screens/match/match-screen.tsx";
import { ResultsScreen } from "../screens/scores/results-screen.tsx";
import type { Session } from "../session/session.ts";
import type { InRoom } from "../session/session-state.ts";
import { Dialog } from "../ui/components/dialog.tsx";
import { useToast } from "../ui/hooks/use-toast.ts";
import { OperatorBanner } from "./operator-banner.tsx";

const TOAST_MS = 4000;

interface RoomScreenProps {
  game: GameClient;
  session: Session;
  room: InRoom;
  maps: readonly ArenaMap[];
}

/** A popover, so that it shows above an open dialog too. */
function Toast({ tone, children }: { tone: string; children: ComponentChildren }): VNode {
  const element = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => element.current?.showPopover?.(), []);
  return (
    <p ref={element} popover="manual" class={`banner box ${tone}`} role="alert">
      {children}
    </p>
  );
}

function ReconnectingDialog({ leave }: { leave(): void }): VNode {
  return (
    <Dialog title={t("join.reconnecting")}>
      <progress aria-label={t("join.waiting")} />
      <p>{t("room.dropped", { seconds: RECONNECT_SECONDS })}</p>
      <button type="button" class="button destructive" onClick={leave}>
        {t("common.leave")}
      </button>
    </Dialog>
  );
}

/** Shows the lobby, the match or the results, according to the room's phase. */
export function RoomScreen({ game, session, room, maps }: RoomScreenProps): VNode {
  const [muted, toggleMute] = useMutedPeople();
  const [toast, setToast] = useToast<{ text: string; tone: string }>(TOAST_MS);
  const [reported, setReported] = useState<Pick<Member, "id" | "name"> | null>(null);
  useActivity(game, () => session.sendActivity());
  useTabAlert(game, room);

  const context: RoomContext = {
    game,
    room,
    muted,
    toggleMute,
    report: setReported,
    async request(request) {
      const refusal = await session.request(request);
      setToast(refusal && { text: refusalText(refusal), tone: "warning" });
      return refusal === null;
    },
    upload: (request) => session.upload(request),
    leave() {
      void session.leave();
      goBack();
    },
    leaveFor(to) {
      void session.leave();
      // Back leads to the invitation only if the room stays open.
      (room.lobby.members.length > 1 ? navigate : replace)(to);
    },
  };

  async function sendReport(member: string, reason: ReportReason): Promise<void> {
    setReported(null);
    if (await context.request({ type: "report", member, reason })) setToast({ text: t("report.sent"), tone: "" });
  }

  const { match, lobby, me } = room;
  useEffect(() => {
    if (lobby.phase === "countdown") game.sound.cue("tick");
    if (lobby.phase === "playing") game.sound.cue("go");
  }, [lobby.phase, lobby.startsIn]);

  return (
    <>
      {match && lobby.phase === "playing" && <MatchScreen context={context} match={match} />}
      {match && lobby.phase === "results" && <ResultsScreen context={context} match={match} />}
      {(lobby.phase === "gathering" || lobby.phase === "countdown") && <LobbyScreen context={context} maps={maps} />}
      {room.closing && (
        <p class="banner box" role="alert">
          {t("room.closing")}
        </p>
      )}
      {reported && (
        <ReportDialog
          name={reported.name}
          onReason={(reason) => sendReport(reported.id, reason)}
          onClose={() => setReported(null)}
        />
      )}
      {toast && <Toast tone={toast.tone}>{toast.text}</Toast>}
      {me.idleOutcome !== "none" && (
        <Toast tone="idle-warning">
          {rich(`idle.${me.idleOutcome}`, {
            seconds: me.idleIn,
            // Hidden from screen readers, which would repeat the whole alert each second.
            timer: (text) => <span aria-hidden="true">{text}</span>,
          })}
        </Toast>
      )}
      <OperatorBanner chat={room.chat} />
      {room.reconnecting && <ReconnectingDialog leave={context.leave} />}
    </>
  );
}
