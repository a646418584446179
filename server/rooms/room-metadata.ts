import type { IRoomCache } from "colyseus";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { RoomListing } from "../../shared/protocol/lobby/lobby.ts";
import type { LobbyState } from "./lobby-state.ts";

/** A room's Colyseus metadata, which every process can read. */
export interface RoomMetadata {
  listing: RoomListing;
  /** The rules of its process's build. A page of another build could not read its snapshots. */
  version: string | undefined;
  /** Its process is stopping. */
  closing: boolean;
  /** The keys of those who were kicked from a quick room, so that Play finds them another. */
  kicked?: string[];
}

export type RoomRecord = IRoomCache<RoomMetadata> & { metadata: RoomMetadata };

export function toRoomListing(lobby: LobbyState, maps: readonly ArenaMap[]): RoomListing {
  const { code, access, phase, settings, members, host, locked } = lobby;
  return {
    code,
    access,
    phase,
    hostName: members.find(({ id }) => id === host)?.name ?? "",
    mode: settings.mode,
    teams: settings.teams,
    mapName: maps.find(({ id }) => id === settings.map)?.name ?? settings.map,
    players: members.filter(({ spectator }) => !spectator).length,
    maxPlayers: lobby.seats,
    locked,
  };
}
