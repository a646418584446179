import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../../ui/kit/dialog.tsx";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import { Invitation } from "../lobby/invitation.tsx";
import { Members } from "../lobby/members.tsx";
import type { Seat } from "../lobby/seat.ts";

export function MatchMenu({ seat, onClose }: { seat: Seat; onClose(): void }): VNode {
  const { lobby, me } = seat.room;
  const [inSettings, setInSettings] = useState(false);
  const company = lobby.members.length > 1;
  return (
    <>
      <Dialog title={lobby.paused ? "Paused" : "Menu"} onClose={onClose}>
        {!lobby.paused && <p class="hint">The match goes on while this is open.</p>}
        <div class="stack">
          <button type="button" class="button primary" onClick={onClose}>
            Resume
          </button>
          <button type="button" class="button" onClick={() => setInSettings(true)}>
            Settings
          </button>
          {(company || me.spectator) && (
            <button
              type="button"
              class="button"
              onClick={() => {
                seat.ask({ type: "spectate", spectator: !me.spectator });
                onClose();
              }}
            >
              {me.spectator ? "Take a seat" : "Give up my seat and watch"}
            </button>
          )}
          <button type="button" class="button" onClick={seat.leave}>
            Leave match
          </button>
        </div>
        <Invitation code={lobby.code} />
        {company && <Members seat={seat} members={lobby.members} label="Players" />}
      </Dialog>
      {inSettings && <SettingsDialog stage={seat.stage} onClose={() => setInSettings(false)} />}
    </>
  );
}
