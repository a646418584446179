import type { VNode } from "preact";
import { TEAMS } from "../../../shared/content/sides.ts";
import { sideStyle } from "../../art/side-styles.ts";
import { t } from "../../i18n/t.ts";
import { teamName } from "../../ui/components/labels.ts";
import { SideMark } from "../../ui/components/side-mark.tsx";
import { DepartedList, MemberList } from "./member-list.tsx";
import type { RoomContext } from "./room-context.ts";

export function PlayerList({ context }: { context: RoomContext }): VNode {
  const { lobby, me } = context.room;
  const { teams, fillTo } = lobby.settings;
  const players = lobby.members.filter(({ spectator }) => !spectator);
  const spectators = lobby.members.filter(({ spectator }) => spectator);
  const bots = fillTo - players.length;
  return (
    <section class="panel stack player-list">
      <div class="row spread">
        <h2>{t("lobby.players")}</h2>
        <span class="hint">
          {t("lobby.seats", { players: players.length, seats: lobby.seats, bots: Math.max(0, bots) })}
        </span>
      </div>
      {teams ? (
        TEAMS.map((team) => (
          <div key={team} class="stack">
            <div class="row spread team">
              <h3 style={{ color: sideStyle(team).colour }}>
                <SideMark side={team} /> {teamName(team)}
              </h3>
              {me.team !== team && !me.spectator && (
                <button
                  type="button"
                  class="button small"
                  aria-label={t("lobby.join-team", { team: teamName(team) })}
                  onClick={() => context.request({ type: "team", team })}
                >
                  {t("common.join")}
                </button>
              )}
            </div>
            <MemberList
              context={context}
              members={players.filter((each) => each.team === team)}
              label={teamName(team)}
            />
          </div>
        ))
      ) : (
        <MemberList context={context} members={players} label={t("lobby.players")} />
      )}
      {teams && me.id === lobby.host && players.length > 1 && (
        <button type="button" class="button small" onClick={() => context.request({ type: "shuffle" })}>
          {t("lobby.shuffle")}
        </button>
      )}
      {spectators.length > 0 && (
        <>
          <h3 class="eyebrow">{t("lobby.spectators")}</h3>
          <MemberList context={context} members={spectators} label={t("lobby.spectators")} />
        </>
      )}
      <DepartedList context={context} />
    </section>
  );
}
