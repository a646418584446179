// Labels for ids in stored matches. A stored id may be one that this server no longer has.
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { LOBBY_MODES } from "../../../shared/modes/registry.ts";
import { isUploadedMapId, UPLOADED_ID_PREFIX } from "../../../shared/protocol/uploads/uploaded-map-id.ts";
import { mapTitle, modeName, recordLabel } from "../../i18n/content-text.ts";
import { t } from "../../i18n/t.ts";

export function storedMode(id: string): { name: string; record?: string } {
  const mode = LOBBY_MODES.find((each) => each.id === id);
  return mode ? { name: modeName(mode), record: mode.record && recordLabel(mode) } : { name: id };
}

export function mapName(maps: readonly ArenaMap[], id: string): string {
  if (isUploadedMapId(id)) return t("setup.map.uploaded", { map: id.slice(UPLOADED_ID_PREFIX.length) });
  return mapTitle(maps.find((map) => map.id === id)?.name ?? id);
}
