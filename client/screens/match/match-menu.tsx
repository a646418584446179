import type { VNode } from "preact";
import { useState } from "preact/hooks";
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
      <Dialog title={lobby.paused ? "Paused" : "Menu"} onClose={onClose}>
        {!lobby.paused && <p class="hint">The match goes on while this is open.</p>}
        <RoomPrompts context={context} />
        <div class="stack">
          <button type="button" class="button primary" onClick={onClose}>
            Resume
          </button>
          <button type="button" class="button" onClick={() => setSettingsOpen(true)}>
            Settings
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
              {me.spectator ? "Take a seat" : "Give up my seat and watch"}
            </button>
          )}
          <button type="button" class="button destructive" onClick={context.leave}>
            Leave match
          </button>
        </div>
        <Invitation code={lobby.code} />
        <LockButton context={context} />
        {hasOthers && <MemberList context={context} members={lobby.members} label="Players" />}
        <DepartedList context={context} />
      </Dialog>
      {settingsOpen && <SettingsDialog game={context.game} onClose={() => setSettingsOpen(false)} />}
    </>
  );
}
