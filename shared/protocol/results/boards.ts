import type { LobbyMode } from "../../match/mode-definition.ts";
import type { BoardKind } from "./api.ts";

/** A mode's boards, with its main one first. */
export function boardsOf(mode: LobbyMode): [BoardKind, ...BoardKind[]] {
  return [mode.record ? "records" : "rating", "wins"];
}
