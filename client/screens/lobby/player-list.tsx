import type { VNode } from "preact";
import { TEAMS } from "../../../shared/content/sides.ts";
import { lobbyMode } from "../../../shared/modes/registry.ts";
import { sideStyle } from "../../art/side-styles.ts";
import { TEAM_NAMES } from "../../ui/components/labels.ts";
import { SideMark } from "../../ui/components/side-mark.tsx";
import { DepartedList, MemberList } from "./member-list.tsx";
import type { RoomContext } from "./room-context.ts";

export function PlayerList({ context }: { context: RoomContext }): VNode {
  const { lobby, me } = context.room;
  const { mode, teams, fillTo } = lobby.settings;
  const players = lobby.members.filter(({ spectator }) => !spectator);
  const spectators = lobby.members.filter(({ spectator }) => spectator);
  const bots = fillTo - players.length;
  return (
    <section class="panel stack player-list">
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
              <h3 style={{ color: sideStyle(team).colour }}>
                <SideMark side={team} /> {TEAM_NAMES[team]}
              </h3>
              {me.team !== team && !me.spectator && (
                <button
                  type="button"
                  class="button small"
                  aria-label={`Join ${TEAM_NAMES[team]}`}
                  onClick={() => context.request({ type: "team", team })}
                >
                  Join
                </button>
              )}
            </div>
            <MemberList
              context={context}
              members={players.filter((each) => each.team === team)}
              label={TEAM_NAMES[team]}
            />
          </div>
        ))
      ) : (
        <MemberList context={context} members={players} label="Players" />
      )}
      {teams && me.id === lobby.host && players.length > 1 && (
        <button type="button" class="button small" onClick={() => context.request({ type: "shuffle" })}>
          Shuffle teams by rating
        </button>
      )}
      {spectators.length > 0 && (
        <>
          <h3 class="eyebrow">Spectators</h3>
          <MemberList context={context} members={spectators} label="Spectators" />
        </>
      )}
      <DepartedList context={context} />
    </section>
  );
}
