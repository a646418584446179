import type { IRoomCache } from "colyseus";
import type { RoomListing } from "../../shared/lobby/lobby.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { MAX_SHIPS } from "../../shared/modes/settings.ts";
import type { LobbyState } from "../rooms/lobby-state.ts";

/** What a room says of itself to every process: its Colyseus metadata. */
export interface Posting {
  listing: RoomListing;
  /** Its process is stopping. */
  closing: boolean;
}

export type PostedRoom = IRoomCache<Posting> & { metadata: Posting };

export function listingOf(lobby: LobbyState, maps: readonly ArenaMap[]): RoomListing {
  const { code, access, phase, settings, members, host } = lobby;
  return {
    code,
    access,
    phase,
    hostName: members.find(({ id }) => id === host)?.name ?? "",
    mode: settings.mode,
    teams: settings.teams,
    mapName: maps.find(({ id }) => id === settings.map)?.name ?? settings.map,
    players: members.filter(({ spectator }) => !spectator).length,
    maxPlayers: MAX_SHIPS[settings.mode],
  };
}
