import type { LobbyRequest } from "../../../shared/protocol/lobby/requests.ts";
import type { InRoom } from "../../session/session-state.ts";
import type { Stage } from "../../stage/stage.ts";

/** What every screen inside a room works with. */
export interface Seat {
  stage: Stage;
  room: InRoom;
  /** Resolves to whether the room agreed. The player has been told if it did not. */
  ask(request: LobbyRequest): Promise<boolean>;
  leave(): void;
  /** The members whose chat this player has hidden. */
  muted: readonly string[];
  toggleMute(member: string): void;
}
