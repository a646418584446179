import { parseCode } from "../../shared/protocol/lobby/room-codes.ts";
import { go, replace, route } from "../routing/route.ts";
import type { Session } from "../session/session.ts";

function codeInAddress(): string | null {
  return route.value.screen === "room" ? parseCode(route.value.code) : null;
}

/** Keeps the address and the session in step: a room has an address, Back leaves it and a reload returns to it. */
export function followRoute(session: Session): void {
  let wasInRoom = false;
  session.subscribe(() => {
    const { state } = session;
    const putOut = wasInRoom && state.status === "outside" && state.failure !== null;
    wasInRoom = state.status === "in-room";
    if (putOut) replace({ screen: "home" });
    if (state.status !== "in-room" || codeInAddress() === state.lobby.code) return;
    (route.value.screen === "room" ? replace : go)({ screen: "room", code: state.lobby.code });
  });
  addEventListener("popstate", () => {
    const { state } = session;
    if (state.status !== "in-room" || codeInAddress() !== state.lobby.code) void session.leave();
  });
  const held = session.heldCode;
  if (held && (route.value.screen === "home" || codeInAddress() === held)) void session.resume();
}
