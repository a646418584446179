import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { t } from "../../i18n/t.ts";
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
          {counting ? t("lobby.starting-in", { seconds: lobby.startsIn }) : t("lobby.waiting")}
        </p>
      )}
      {!counting && (
        <button
          type="button"
          class="button"
          onClick={() => context.request({ type: "spectate", spectator: !me.spectator })}
        >
          {me.spectator ? t("common.take-seat") : t("common.watch")}
        </button>
      )}
      {me.id === lobby.host && lobby.autoStartIn > 0 && (
        <button type="button" class="button" onClick={() => context.request({ type: "gather" })}>
          {t("lobby.wait")}
        </button>
      )}
      {me.id === lobby.host && (
        <button type="button" class="button" onClick={() => context.request({ type: counting ? "gather" : "start" })}>
          {counting ? t("common.cancel") : t("lobby.start")}
        </button>
      )}
      <ReadyButton context={context} label={t("lobby.ready")} />
    </div>
  );
}

/** The lobby before a match, and its countdown. */
export function LobbyScreen({ context, maps }: { context: RoomContext; maps: readonly ArenaMap[] }): VNode {
  const { lobby } = context.room;
  const [settingsOpen, setSettingsOpen] = useState(false);
  const settingsButton = (
    <button type="button" class="button small" aria-label={t("settings.title")} onClick={() => setSettingsOpen(true)}>
      <Icon name="settings" />
    </button>
  );
  return (
    <Screen
      title={t("lobby.title", { mode: modeTitle(lobby.settings) })}
      back={t("common.leave")}
      onBack={context.leave}
      aside={settingsButton}
    >
      <div class="columns lobby-layout">
        <PlayerList context={context} />
        <section class="panel stack invite">
          <h2>{t("invite.title")}</h2>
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
