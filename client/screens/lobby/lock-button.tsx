import type { VNode } from "preact";
import { t } from "../../i18n/t.ts";
import type { RoomContext } from "./room-context.ts";

/** The host's button, and for everyone a note while the lobby is locked. */
export function LockButton({ context }: { context: RoomContext }): VNode | null {
  const { lobby, me } = context.room;
  const { locked } = lobby;
  if (!locked && lobby.host !== me.id) return null;
  return (
    <div class="row">
      {lobby.host === me.id && (
        <button type="button" class="button small" onClick={() => context.request({ type: "lock", locked: !locked })}>
          {locked ? t("lobby.unlock") : t("lobby.lock")}
        </button>
      )}
      {locked && <span class="hint">{t("lobby.locked")}</span>}
    </div>
  );
}
