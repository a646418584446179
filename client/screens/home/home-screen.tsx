import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { parseCode } from "../../../shared/protocol/lobby/room-codes.ts";
import type { GameClient } from "../../game/game-client.ts";
import { rich, t } from "../../i18n/t.ts";
import { MODE_UIS } from "../../modes/registry.ts";
import { navigate, replace } from "../../routing/route.ts";
import { Icon, type IconName } from "../../ui/components/icon.tsx";
import { NameField } from "../../ui/settings/name-field.tsx";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import type { JoinRequest } from "./join-request.ts";

interface HomeScreenProps {
  game: GameClient;
  /** The room code from the invitation link, if the player opened one. */
  invitation: string | null;
  onJoin(request: JoinRequest): void;
}

const LINKS = [
  { screen: "workshop", title: "workshop.title" },
  { screen: "profile", title: "profile.title" },
  { screen: "leaderboard", title: "board.title" },
] as const;

function MenuItem({
  icon,
  title,
  hint,
  onClick,
}: {
  icon: IconName;
  title: string;
  hint: string;
  onClick(): void;
}): VNode {
  const description = useId();
  return (
    <div class="menu-item">
      <button type="button" class="button" aria-describedby={description} onClick={onClick}>
        <Icon name={icon} />
        {title}
      </button>
      <span id={description} class="hint">
        {hint}
      </span>
    </div>
  );
}

export function HomeScreen({ game, invitation, onJoin }: HomeScreenProps): VNode {
  const [settingsOpen, setSettingsOpen] = useState(false);
  const play = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => play.current?.focus({ preventScroll: true, focusVisible: false }), []);
  return (
    <main class="screen home">
      <header>
        <h1 class="logo" translate={false}>
          Ember<span>deep</span>
        </h1>
        <p class="tagline">{t("home.tagline")}</p>
      </header>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onJoin(invitation === null ? { type: "play" } : { type: "join", code: invitation });
        }}
      >
        {invitation !== null && (
          <p class="box invited">{rich("home.invited", { code: <b class="code">{parseCode(invitation)}</b> })}</p>
        )}
        <NameField settings={game.settings} />
        <button ref={play} type="submit" class="button primary play">
          {t("home.play")}
        </button>
      </form>
      <nav class="stack" aria-label={t("home.more")}>
        <div class="menu-items">
          {invitation === null ? (
            <>
              {MODE_UIS.map(
                ({ definition: { id }, soloButton }) =>
                  soloButton && (
                    <MenuItem
                      key={id}
                      icon={soloButton.icon}
                      title={t(soloButton.title)}
                      hint={t(soloButton.hint)}
                      onClick={() => onJoin({ type: "solo", mode: id })}
                    />
                  ),
              )}
              <MenuItem
                icon="people"
                title={t("lobbies.title")}
                hint={t("home.lobbies.hint")}
                onClick={() => navigate({ screen: "lobbies" })}
              />
            </>
          ) : (
            <>
              <MenuItem
                icon="people"
                title={t("common.watch")}
                hint={t("home.watch.hint")}
                onClick={() => onJoin({ type: "join", code: invitation, spectate: true })}
              />
              <MenuItem
                icon="back"
                title={t("home.menu")}
                hint={t("home.menu.hint")}
                onClick={() => replace({ screen: "home" })}
              />
            </>
          )}
        </div>
        <div class="menu-links">
          {invitation === null &&
            LINKS.map(({ screen, title }) => (
              <button key={screen} type="button" onClick={() => navigate({ screen })}>
                {t(title)}
              </button>
            ))}
          <button type="button" onClick={() => setSettingsOpen(true)}>
            {t("settings.title")}
          </button>
        </div>
      </nav>
      {settingsOpen && <SettingsDialog game={game} onClose={() => setSettingsOpen(false)} />}
    </main>
  );
}
