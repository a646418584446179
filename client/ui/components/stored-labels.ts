// Labels for ids in stored matches. A stored id may be one that this server no longer has.
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import type { LobbyMode } from "../../../shared/match/mode-definition.ts";
import { LOBBY_MODES } from "../../../shared/modes/registry.ts";
import { isUploadedMapId, UPLOADED_ID_PREFIX } from "../../../shared/protocol/uploads/uploaded-map-id.ts";

export function storedMode(id: string): Pick<LobbyMode, "name" | "record"> {
  return LOBBY_MODES.find((mode) => mode.id === id) ?? { name: id };
}

export function mapName(maps: readonly ArenaMap[], id: string): string {
  if (isUploadedMapId(id)) return `${id.slice(UPLOADED_ID_PREFIX.length)} (uploaded)`;
  return maps.find((map) => map.id === id)?.name ?? id;
}

export function capitalised(id: string): string {
  return id.charAt(0).toUpperCase() + id.slice(1);
}
