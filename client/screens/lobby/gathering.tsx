import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { TEAMS } from "../../../shared/content/sides.ts";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { lobbyMode } from "../../../shared/modes/registry.ts";
import { sideLook } from "../../art/side-looks.ts";
import { Glyph } from "../../ui/kit/glyph.tsx";
import { Screen } from "../../ui/kit/screen.tsx";
import { SideMark } from "../../ui/kit/side-mark.tsx";
import { modeTitle, TEAM_NAMES } from "../../ui/kit/wording.ts";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import { Chat } from "./chat.tsx";
import { Invitation } from "./invitation.tsx";
import { MatchSetup } from "./match-setup.tsx";
import { Members } from "./members.tsx";
import { ReadyButton } from "./ready-button.tsx";
import type { Seat } from "./seat.ts";

function Roster({ seat }: { seat: Seat }): VNode {
  const { lobby, me } = seat.room;
  const { mode, teams, fillTo } = lobby.settings;
  const players = lobby.members.filter(({ spectator }) => !spectator);
  const spectators = lobby.members.filter(({ spectator }) => spectator);
  const bots = fillTo - players.length;
  return (
    <section class="panel stack roster">
      <div class="row spread">
        <h2>Players</h2>
        <span class="hint">
          {players.length} of {lobbyMode(mode).seats}
          {bots > 0 && `, and ${bots} ${bots === 1 ? "bot" : "bots"}`}
        </span>
      </div>
      {teams ? (
        TEAMS.map((team) => (
          <div key={team} class="stack">
            <div class="row spread team">
              <h3 style={{ color: sideLook(team).colour }}>
                <SideMark side={team} /> {TEAM_NAMES[team]}
              </h3>
              {me.team !== team && !me.spectator && (
                <button
                  type="button"
                  class="button small"
                  aria-label={`Join ${TEAM_NAMES[team]}`}
                  onClick={() => seat.ask({ type: "team", team })}
                >
                  Join
                </button>
              )}
            </div>
            <Members seat={seat} members={players.filter((each) => each.team === team)} label={TEAM_NAMES[team]} />
          </div>
        ))
      ) : (
        <Members seat={seat} members={players} label="Players" />
      )}
      {spectators.length > 0 && (
        <>
          <h3 class="eyebrow">Spectators</h3>
          <Members seat={seat} members={spectators} label="Spectators" />
        </>
      )}
    </section>
  );
}

function Actions({ seat }: { seat: Seat }): VNode {
  const { lobby, me } = seat.room;
  const counting = lobby.phase === "countdown";
  return (
    <div class="row actions">
      <p class={counting ? "grow next-match" : "grow hint"} role="status">
        {counting ? `Starting in ${lobby.startsIn}` : "The match starts when everyone is ready."}
      </p>
      {!counting && (
        <button type="button" class="button" onClick={() => seat.ask({ type: "spectate", spectator: !me.spectator })}>
          {me.spectator ? "Take a seat" : "Watch"}
        </button>
      )}
      {me.id === lobby.host && (
        <button type="button" class="button" onClick={() => seat.ask({ type: counting ? "gather" : "start" })}>
          {counting ? "Cancel" : "Start now"}
        </button>
      )}
      <ReadyButton seat={seat} label="Ready" />
    </div>
  );
}

/** The lobby before a match, and its countdown. */
export function Gathering({ seat, maps }: { seat: Seat; maps: readonly ArenaMap[] }): VNode {
  const { lobby } = seat.room;
  const [inSettings, setInSettings] = useState(false);
  const settingsButton = (
    <button type="button" class="button small" aria-label="Settings" onClick={() => setInSettings(true)}>
      <Glyph name="settings" />
    </button>
  );
  return (
    <Screen title={`${modeTitle(lobby.settings)} lobby`} back="Leave" onBack={seat.leave} aside={settingsButton}>
      <div class="columns gathering">
        <Roster seat={seat} />
        <section class="panel stack invite">
          <h2>Invite</h2>
          <Invitation code={lobby.code} />
        </section>
        <MatchSetup seat={seat} maps={maps} />
        <Chat seat={seat} />
      </div>
      <footer>
        <Actions seat={seat} />
      </footer>
      {lobby.phase === "countdown" && (
        <div key={lobby.startsIn} class="countdown" aria-hidden="true">
          {lobby.startsIn}
        </div>
      )}
      {inSettings && <SettingsDialog stage={seat.stage} onClose={() => setInSettings(false)} />}
    </Screen>
  );
}
