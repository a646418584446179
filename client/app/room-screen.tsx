import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { RECONNECT_SECONDS } from "../../shared/protocol/lobby/lobby.ts";
import type { GameClient } from "../game/game-client.ts";
import { goBack, navigate, replace } from "../routing/route.ts";
import { LobbyScreen } from "../screens/lobby/lobby-screen.tsx";
import type { RoomContext } from "../screens/lobby/room-context.ts";
import { MatchScreen } from "../screens/match/match-screen.tsx";
import { ResultsScreen } from "../screens/scores/results-screen.tsx";
import type { Session } from "../session/session.ts";
import type { InRoom } from "../session/session-state.ts";
import { Dialog } from "../ui/components/dialog.tsx";
import { useToast } from "../ui/hooks/use-toast.ts";

const TOAST_MS = 4000;

interface RoomScreenProps {
  game: GameClient;
  session: Session;
  room: InRoom;
  maps: readonly ArenaMap[];
}

/** A popover, so that it shows above an open dialog too. */
function RefusalToast({ text }: { text: string }): VNode {
  const element = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => element.current?.showPopover?.(), []);
  return (
    <p ref={element} popover="manual" class="banner box warning" role="alert">
      {text}
    </p>
  );
}

function ReconnectingDialog({ leave }: { leave(): void }): VNode {
  return (
    <Dialog title="Reconnecting…">
      <progress aria-label="Waiting for the server" />
      <p>The connection dropped. Your ship, parts and score are kept for {RECONNECT_SECONDS} seconds.</p>
      <button type="button" class="button destructive" onClick={leave}>
        Leave
      </button>
    </Dialog>
  );
}

/** Shows the lobby, the match or the results, according to the room's phase. */
export function RoomScreen({ game, session, room, maps }: RoomScreenProps): VNode {
  const [muted, setMuted] = useState<readonly string[]>([]);
  const [refusal, setRefusal] = useToast<{ text: string }>(TOAST_MS);

  const context: RoomContext = {
    game,
    room,
    muted,
    toggleMute: (member) => setMuted(muted.includes(member) ? muted.filter((id) => id !== member) : [...muted, member]),
    async request(request) {
      const text = await session.request(request);
      setRefusal(text === null ? null : { text });
      return text === null;
    },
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

  const { match, lobby } = room;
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
          The server is shutting down, and will start no new match.
        </p>
      )}
      {refusal && <RefusalToast text={refusal.text} />}
      {room.reconnecting && <ReconnectingDialog leave={context.leave} />}
    </>
  );
}
