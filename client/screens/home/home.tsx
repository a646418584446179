import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { parseCode } from "../../../shared/protocol/lobby/room-codes.ts";
import { MODE_UIS } from "../../modes/registry.ts";
import { go, replace } from "../../routing/route.ts";
import type { Stage } from "../../stage/stage.ts";
import { Glyph, type GlyphName } from "../../ui/kit/glyph.tsx";
import { NameField } from "../../ui/settings/name-field.tsx";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import type { Attempt } from "./entrance.tsx";

interface HomeProps {
  stage: Stage;
  /** The code in the link that the player came by. */
  invitation: string | null;
  enter(attempt: Attempt): void;
}

function Door({ glyph, title, hint, open }: { glyph: GlyphName; title: string; hint: string; open(): void }): VNode {
  const description = useId();
  return (
    <div class="door">
      <button type="button" class="button" aria-describedby={description} onClick={open}>
        <Glyph name={glyph} />
        {title}
      </button>
      <span id={description} class="hint">
        {hint}
      </span>
    </div>
  );
}

export function Home({ stage, invitation, enter }: HomeProps): VNode {
  const [inSettings, setInSettings] = useState(false);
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
          enter(invitation === null ? { type: "play" } : { type: "join", code: invitation });
        }}
      >
        {invitation !== null && (
          <p class="plate invited">
            You are invited to room <b class="code">{parseCode(invitation)}</b>
          </p>
        )}
        <NameField settings={stage.settings} />
        <button ref={play} type="submit" class="button primary play">
          Play
        </button>
      </form>
      <nav class="stack" aria-label="More">
        {invitation === null ? (
          <>
            {MODE_UIS.map(
              ({ definition: { id }, soloEntry }) =>
                soloEntry && <Door key={id} {...soloEntry} open={() => enter({ type: "solo", mode: id })} />,
            )}
            <Door glyph="people" title="Lobbies" hint="Gather your friends" open={() => go({ screen: "lobbies" })} />
            <Door glyph="workshop" title="Workshop" hint="Try any weapon" open={() => go({ screen: "workshop" })} />
          </>
        ) : (
          <>
            <Door
              glyph="people"
              title="Watch"
              hint="Take no seat"
              open={() => enter({ type: "join", code: invitation, spectate: true })}
            />
            <Door glyph="back" title="Main menu" hint="Go elsewhere" open={() => replace({ screen: "home" })} />
          </>
        )}
        <Door glyph="settings" title="Settings" hint="Controls and sound" open={() => setInSettings(true)} />
      </nav>
      {inSettings && <SettingsDialog stage={stage} onClose={() => setInSettings(false)} />}
    </main>
  );
}
