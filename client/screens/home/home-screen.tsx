import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { parseCode } from "../../../shared/protocol/lobby/room-codes.ts";
import type { GameClient } from "../../game/game-client.ts";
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
        <h1 class="logo">
          Ember<span>deep</span>
        </h1>
        <p class="tagline">Build a weapon. Light up the dark.</p>
      </header>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onJoin(invitation === null ? { type: "play" } : { type: "join", code: invitation });
        }}
      >
        {invitation !== null && (
          <p class="box invited">
            You are invited to room <b class="code">{parseCode(invitation)}</b>
          </p>
        )}
        <NameField settings={game.settings} />
        <button ref={play} type="submit" class="button primary play">
          Play
        </button>
      </form>
      <nav class="stack" aria-label="More">
        {invitation === null ? (
          <>
            {MODE_UIS.map(
              ({ definition: { id }, soloButton }) =>
                soloButton && <MenuItem key={id} {...soloButton} onClick={() => onJoin({ type: "solo", mode: id })} />,
            )}
            <MenuItem
              icon="people"
              title="Lobbies"
              hint="Gather your friends"
              onClick={() => navigate({ screen: "lobbies" })}
            />
            <MenuItem
              icon="workshop"
              title="Workshop"
              hint="Try any weapon"
              onClick={() => navigate({ screen: "workshop" })}
            />
          </>
        ) : (
          <>
            <MenuItem
              icon="people"
              title="Watch"
              hint="Take no seat"
              onClick={() => onJoin({ type: "join", code: invitation, spectate: true })}
            />
            <MenuItem icon="back" title="Main menu" hint="Go elsewhere" onClick={() => replace({ screen: "home" })} />
          </>
        )}
        <MenuItem icon="settings" title="Settings" hint="Controls and sound" onClick={() => setSettingsOpen(true)} />
        {invitation === null && (
          <div class="row">
            <button type="button" class="button small quiet grow" onClick={() => navigate({ screen: "profile" })}>
              Profile
            </button>
            <button type="button" class="button small quiet grow" onClick={() => navigate({ screen: "leaderboard" })}>
              Leaderboard
            </button>
          </div>
        )}
      </nav>
      {settingsOpen && <SettingsDialog game={game} onClose={() => setSettingsOpen(false)} />}
    </main>
  );
}
