import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { RECONNECT_SECONDS } from "../../shared/protocol/lobby/lobby.ts";
import { goBack } from "../routing/route.ts";
import { Gathering } from "../screens/lobby/gathering.tsx";
import type { Seat } from "../screens/lobby/seat.ts";
import { MatchScreen } from "../screens/match/match-screen.tsx";
import { Results } from "../screens/scores/results.tsx";
import type { Session } from "../session/session.ts";
import type { InRoom } from "../session/session-state.ts";
import type { Stage } from "../stage/stage.ts";
import { useToast } from "../ui/hooks/use-toast.ts";
import { Dialog } from "../ui/kit/dialog.tsx";

const REFUSAL_MS = 4000;

interface RoomProps {
  stage: Stage;
  session: Session;
  room: InRoom;
  maps: readonly ArenaMap[];
}

/** A popover, so that it shows above an open dialog too. */
function Refusal({ text }: { text: string }): VNode {
  const element = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => element.current?.showPopover?.(), []);
  return (
    <p ref={element} popover="manual" class="banner plate warning" role="alert">
      {text}
    </p>
  );
}

function Reconnecting({ leave }: { leave(): void }): VNode {
  return (
    <Dialog title="Reconnecting…">
      <progress aria-label="Waiting for the server" />
      <p>The connection dropped. Your ship, parts and score are kept for {RECONNECT_SECONDS} seconds.</p>
      <button type="button" class="button" onClick={leave}>
        Leave
      </button>
    </Dialog>
  );
}

/** Whichever of the lobby, the match and the results the room is at. */
export function RoomScreen({ stage, session, room, maps }: RoomProps): VNode {
  const [muted, setMuted] = useState<readonly string[]>([]);
  const [refusal, setRefusal] = useToast<{ text: string }>(REFUSAL_MS);

  const seat: Seat = {
    stage,
    room,
    muted,
    toggleMute: (member) => setMuted(muted.includes(member) ? muted.filter((id) => id !== member) : [...muted, member]),
    async ask(request) {
      const text = await session.request(request);
      setRefusal(text === null ? null : { text });
      return text === null;
    },
    leave() {
      void session.leave();
      goBack();
    },
  };

  const { match, lobby } = room;
  useEffect(() => {
    if (lobby.phase === "countdown") stage.sound.cue("tick");
    if (lobby.phase === "playing") stage.sound.cue("go");
  }, [lobby.phase, lobby.startsIn]);

  return (
    <>
      {match && lobby.phase === "playing" && <MatchScreen seat={seat} match={match} />}
      {match && lobby.phase === "results" && <Results seat={seat} match={match} />}
      {(lobby.phase === "gathering" || lobby.phase === "countdown") && <Gathering seat={seat} maps={maps} />}
      {room.closing && (
        <p class="banner plate" role="alert">
          The server is shutting down, and will start no new match.
        </p>
      )}
      {refusal && <Refusal text={refusal.text} />}
      {room.reconnecting && <Reconnecting leave={seat.leave} />}
    </>
  );
}
