import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Failure } from "../../../shared/protocol/lobby/failures.ts";
import { go, type Route, replace } from "../../routing/route.ts";
import type { Session } from "../../session/session.ts";
import type { InRoom, SessionState } from "../../session/session-state.ts";
import type { Stage } from "../../stage/stage.ts";
import { Dialog } from "../../ui/kit/dialog.tsx";
import { Home } from "./home.tsx";
import { Lobbies } from "./lobbies.tsx";

/** A way into a room. */
export type Attempt =
  | { type: "play" }
  | { type: "solo"; mode: string }
  | { type: "create"; access: "public" | "private" }
  | { type: "join"; code: string; spectate?: boolean; listed?: boolean };

interface EntranceProps {
  stage: Stage;
  session: Session;
  state: Exclude<SessionState, InRoom>;
  at: Route;
}

/** Every screen outside a room, and what happens between asking for one and being in it. */
export function Entrance({ stage, session, state, at }: EntranceProps): VNode {
  const last = useRef<Attempt | null>(null);

  function enter(attempt: Attempt): void {
    last.current = attempt;
    const { name } = stage.settings.value;
    // A suggested name is remembered once it has been used.
    stage.settings.change({ name });
    if (attempt.type === "join") {
      void session.join(name, attempt.code, { spectate: attempt.spectate, listed: attempt.listed });
    } else if (attempt.type === "create") void session.create(name, { access: attempt.access });
    else void (attempt.type === "solo" ? session.playSolo(name, attempt.mode) : session.play(name));
  }

  /** The likeliest thing to want after each failure. */
  function wayOn({ reason }: Failure): [string, () => void] {
    const attempt = last.current;
    if (reason === "outdated" || reason === "invalid") return ["Reload", () => location.reload()];
    if (reason === "full" && attempt?.type === "join") return ["Watch", () => enter({ ...attempt, spectate: true })];
    if (attempt && ["unreachable", "busy", "too-fast", "shutting-down"].includes(reason)) {
      return ["Try again", () => enter(attempt)];
    }
    if (at.screen === "lobbies") return ["Back to the lobbies", dismiss];
    return [
      "Find a lobby",
      () => {
        dismiss();
        (at.screen === "room" ? replace : go)({ screen: "lobbies" });
      },
    ];
  }

  function dismiss(): void {
    void session.leave();
  }

  const failure = state.status === "outside" && state.failure;
  const [label, act] = failure ? wayOn(failure) : [];
  return (
    <>
      {at.screen === "lobbies" ? (
        <Lobbies stage={stage} enter={enter} />
      ) : (
        <Home stage={stage} invitation={at.screen === "room" ? at.code : null} enter={enter} />
      )}
      {state.status === "joining" && (
        <Dialog key="joining" title={state.resuming ? "Reconnecting…" : "Joining…"} onClose={dismiss}>
          <progress aria-label="Waiting for the server" />
        </Dialog>
      )}
      {failure && (
        <Dialog key="failure" title={last.current ? "Could not join" : "Out of the room"} onClose={dismiss}>
          <p role="alert">{failure.message}</p>
          <button type="button" class="button primary" onClick={act}>
            {label}
          </button>
        </Dialog>
      )}
    </>
  );
}
