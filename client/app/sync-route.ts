import { parseCode } from "../../shared/protocol/lobby/room-codes.ts";
import { navigate, replace, route } from "../routing/route.ts";
import type { Session } from "../session/session.ts";

function codeInUrl(): string | null {
  return route.value.screen === "room" ? parseCode(route.value.code) : null;
}

/** Keeps the URL and the session in sync: each room has a URL, Back leaves the lobby, and a reload rejoins it. */
export function syncRoute(session: Session): void {
  let wasInRoom = false;
  session.subscribe(() => {
    const { state } = session;
    const wasRemoved = wasInRoom && state.status === "outside" && state.failure !== null;
    wasInRoom = state.status === "in-room";
    if (wasRemoved) replace({ screen: "home" });
    if (state.status !== "in-room" || codeInUrl() === state.lobby.code) return;
    (route.value.screen === "room" ? replace : navigate)({ screen: "room", code: state.lobby.code });
  });
  addEventListener("popstate", () => {
    const { state } = session;
    if (state.status !== "in-room" || codeInUrl() !== state.lobby.code) void session.leave();
  });
  const savedCode = session.reconnectCode;
  if (savedCode && (route.value.screen === "home" || codeInUrl() === savedCode)) void session.resume();
}
