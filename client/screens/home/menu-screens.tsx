import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Failure } from "../../../shared/protocol/lobby/failures.ts";
import type { GameClient } from "../../game/game-client.ts";
import { failureText } from "../../i18n/server-text.ts";
import { t } from "../../i18n/t.ts";
import { navigate, type Route, replace } from "../../routing/route.ts";
import type { Session } from "../../session/session.ts";
import type { InRoom, SessionState } from "../../session/session-state.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { HomeScreen } from "./home-screen.tsx";
import type { JoinRequest } from "./join-request.ts";
import { LobbyBrowser } from "./lobby-browser.tsx";

interface MenuScreensProps {
  game: GameClient;
  session: Session;
  state: Exclude<SessionState, InRoom>;
  currentRoute: Route;
}

/** The screens outside a room, with the progress and error dialogs for joining one. */
export function MenuScreens({ game, session, state, currentRoute }: MenuScreensProps): VNode {
  const lastRequest = useRef<JoinRequest | null>(null);

  function onJoin(request: JoinRequest): void {
    lastRequest.current = request;
    const { name } = game.settings.value;
    // Saves the name, so that a randomly suggested one is kept once it has been used.
    game.settings.change({ name });
    if (request.type === "join") {
      void session.join(name, request.code, { spectate: request.spectate, listed: request.listed });
    } else if (request.type === "create") void session.create(name, { access: request.access });
    else void (request.type === "solo" ? session.playSolo(name, request.mode) : session.play(name));
  }

  /** The label and handler of the error dialog's button. */
  function recoveryAction({ reason }: Failure): [string, () => void] {
    const request = lastRequest.current;
    if (reason === "outdated" || reason === "invalid") return [t("common.reload"), () => location.reload()];
    if (reason === "full" && request?.type === "join")
      return [t("common.watch"), () => onJoin({ ...request, spectate: true })];
    if (request && ["unreachable", "busy", "too-fast", "too-many-sockets", "shutting-down"].includes(reason)) {
      return [t("common.try-again"), () => onJoin(request)];
    }
    if (reason === "banned") return [t("common.ok"), dismiss];
    if (currentRoute.screen === "lobbies") return [t("join.back"), dismiss];
    return [
      t("join.find"),
      () => {
        dismiss();
        (currentRoute.screen === "room" ? replace : navigate)({ screen: "lobbies" });
      },
    ];
  }

  function dismiss(): void {
    void session.leave();
  }

  const failure = state.status === "outside" && state.failure;
  const [label, act] = failure ? recoveryAction(failure) : [];
  return (
    <>
      {currentRoute.screen === "lobbies" ? (
        <LobbyBrowser game={game} onJoin={onJoin} />
      ) : (
        <HomeScreen
          game={game}
          invitation={currentRoute.screen === "room" ? currentRoute.code : null}
          onJoin={onJoin}
        />
      )}
      {state.status === "joining" && (
        <Dialog key="joining" title={state.resuming ? t("join.reconnecting") : t("join.joining")} onClose={dismiss}>
          <progress aria-label={t("join.waiting")} />
        </Dialog>
      )}
      {failure && (
        <Dialog key="failure" title={lastRequest.current ? t("join.failed") : t("join.out")} onClose={dismiss}>
          <p role="alert">{failureText(failure)}</p>
          <button type="button" class="button primary" onClick={act}>
            {label}
          </button>
        </Dialog>
      )}
    </>
  );
}
