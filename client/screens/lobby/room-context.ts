import type { Member } from "../../../shared/protocol/lobby/lobby.ts";
import type { LobbyRequest } from "../../../shared/protocol/lobby/requests.ts";
import type { UploadAnswer, UploadRequest } from "../../../shared/protocol/uploads/messages.ts";
import type { GameClient } from "../../game/game-client.ts";
import type { Route } from "../../routing/route.ts";
import type { InRoom } from "../../session/session-state.ts";

/** The state and actions shared by all screens inside a room. */
export interface RoomContext {
  game: GameClient;
  room: InRoom;
  /** Resolves to whether the room accepted the request. A refusal is shown to the player. */
  request(request: LobbyRequest): Promise<boolean>;
  upload(request: UploadRequest): Promise<UploadAnswer>;
  leave(): void;
  /** Gives up the seat, and opens another screen. */
  leaveFor(to: Route): void;
  /** The `person` of those whose chat this player has hidden. */
  muted: readonly string[];
  toggleMute(person: string): void;
  /** Asks for a reason, and sends the report. */
  report(member: Pick<Member, "id" | "name">): void;
}
