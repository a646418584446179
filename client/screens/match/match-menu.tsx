import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../i18n/t.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import { Invitation } from "../lobby/invitation.tsx";
import { LockButton } from "../lobby/lock-button.tsx";
import { DepartedList, MemberList } from "../lobby/member-list.tsx";
import type { RoomContext } from "../lobby/room-context.ts";
import { RoomPrompts } from "../lobby/room-prompts.tsx";

export function MatchMenu({ context, onClose }: { context: RoomContext; onClose(): void }): VNode {
  const { lobby, me } = context.room;
  const [settingsOpen, setSettingsOpen] = useState(false);
  const hasOthers = lobby.members.length > 1;
  return (
    <>
      <Dialog title={lobby.paused ? t("menu.paused") : t("menu.title")} onClose={onClose}>
        {!lobby.paused && <p class="hint">{t("menu.goes-on")}</p>}
        <RoomPrompts context={context} />
        <div class="stack">
          <button type="button" class="button primary" onClick={onClose}>
            {t("menu.resume")}
          </button>
          <button type="button" class="button" onClick={() => setSettingsOpen(true)}>
            {t("settings.title")}
          </button>
          {(hasOthers || me.spectator) && (
            <button
              type="button"
              class="button destructive"
              onClick={() => {
                context.request({ type: "spectate", spectator: !me.spectator });
                onClose();
              }}
            >
              {me.spectator ? t("common.take-seat") : t("menu.watch")}
            </button>
          )}
          <button type="button" class="button destructive" onClick={context.leave}>
            {t("menu.leave")}
          </button>
        </div>
        <Invitation code={lobby.code} />
        <LockButton context={context} />
        {hasOthers && <MemberList context={context} members={lobby.members} label={t("lobby.players")} />}
        <DepartedList context={context} />
      </Dialog>
      {settingsOpen && <SettingsDialog game={context.game} onClose={() => setSettingsOpen(false)} />}
    </>
  );
}
