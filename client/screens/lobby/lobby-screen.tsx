import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { Icon } from "../../ui/components/icon.tsx";
import { modeTitle } from "../../ui/components/labels.ts";
import { Screen } from "../../ui/components/screen.tsx";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import { AutoStart } from "./auto-start.tsx";
import { Chat } from "./chat.tsx";
import { Invitation } from "./invitation.tsx";
import { LockButton } from "./lock-button.tsx";
import { MatchSetup } from "./match-setup.tsx";
import { PlayerList } from "./player-list.tsx";
import { ReadyButton } from "./ready-button.tsx";
import type { RoomContext } from "./room-context.ts";

function Actions({ context }: { context: RoomContext }): VNode {
  const { lobby, me } = context.room;
  const counting = lobby.phase === "countdown";
  return (
    <div class="row actions">
      {lobby.autoStartIn > 0 ? (
        <AutoStart seconds={lobby.autoStartIn} />
      ) : (
        <p class={counting ? "grow next-match" : "grow hint"} role="status">
          {counting ? `Starting in ${lobby.startsIn}` : "The match starts when everyone is ready."}
        </p>
      )}
      {!counting && (
        <button
          type="button"
          class="button"
          onClick={() => context.request({ type: "spectate", spectator: !me.spectator })}
        >
          {me.spectator ? "Take a seat" : "Watch"}
        </button>
      )}
      {me.id === lobby.host && lobby.autoStartIn > 0 && (
        <button type="button" class="button" onClick={() => context.request({ type: "gather" })}>
          Wait
        </button>
      )}
      {me.id === lobby.host && (
        <button type="button" class="button" onClick={() => context.request({ type: counting ? "gather" : "start" })}>
          {counting ? "Cancel" : "Start now"}
        </button>
      )}
      <ReadyButton context={context} label="Ready" />
    </div>
  );
}

/** The lobby before a match, and its countdown. */
export function LobbyScreen({ context, maps }: { context: RoomContext; maps: readonly ArenaMap[] }): VNode {
  const { lobby } = context.room;
  const [settingsOpen, setSettingsOpen] = useState(false);
  const settingsButton = (
    <button type="button" class="button small" aria-label="Settings" onClick={() => setSettingsOpen(true)}>
      <Icon name="settings" />
    </button>
  );
  return (
    <Screen title={`${modeTitle(lobby.settings)} lobby`} back="Leave" onBack={context.leave} aside={settingsButton}>
      <div class="columns lobby-layout">
        <PlayerList context={context} />
        <section class="panel stack invite">
          <h2>Invite</h2>
          <Invitation code={lobby.code} />
          <LockButton context={context} />
        </section>
        <MatchSetup context={context} maps={maps} />
        <Chat context={context} />
      </div>
      <footer>
        <Actions context={context} />
      </footer>
      {lobby.phase === "countdown" && (
        <div key={lobby.startsIn} class="countdown" aria-hidden="true">
          {lobby.startsIn}
        </div>
      )}
      {settingsOpen && <SettingsDialog game={context.game} onClose={() => setSettingsOpen(false)} />}
    </Screen>
  );
}
