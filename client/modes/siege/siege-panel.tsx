import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Side, TEAMS, type Team } from "../../../shared/content/sides.ts";
import { isStatusOf } from "../../../shared/match/mode-definition.ts";
import { SIEGE_MODE } from "../../../shared/modes/siege/definition.ts";
import { lanesOf, nearestLane } from "../../../shared/modes/siege/lane.ts";
import type { SiegeStatus } from "../../../shared/modes/siege/status.ts";
import { ofTeam } from "../../../shared/modes/siege/teams.ts";
import { sideStyle } from "../../art/side-styles.ts";
import type { GameClient } from "../../game/game-client.ts";
import { creatureName } from "../../i18n/content-text.ts";
import { t } from "../../i18n/t.ts";
import type { MatchSource } from "../../match/view.ts";
import { Icon } from "../../ui/components/icon.tsx";
import { KeyCap } from "../../ui/components/key-cap.tsx";
import { teamName } from "../../ui/components/labels.ts";
import { Meter } from "../../ui/components/meter.tsx";
import { SideMark } from "../../ui/components/side-mark.tsx";
import { formatClock, secondsUntil } from "../../ui/components/time-format.ts";
import { usePress } from "../../ui/hooks/use-press.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import { Announcement } from "../../ui/hud/announcement.tsx";
import { announcementOf } from "./announcements.ts";
import { goalOf } from "./goal.ts";
import { LaneTrack, laneName } from "./lane-track.tsx";
import { ReinforcementMenu } from "./reinforcement-menu.tsx";
import "../../ui/hud/health-row.css";
import "./siege-panel.css";

function CoreHealth({ status, team, mine }: { status: SiegeStatus; team: Team; mine: Side | undefined }): VNode {
  const { health, shielded } = ofTeam(status.cores, team);
  const name = mine === undefined ? teamName(team) : t(team === mine ? "mode.siege.our-core" : "mode.siege.their-core");
  return (
    <div class="core-health" style={{ color: sideStyle(team).colour }}>
      <span>
        <SideMark side={team} /> <b>{name}</b>
        {shielded && (
          <span role="img" aria-label={t("hud.shielded")}>
            <Icon name="shield" />
          </span>
        )}
      </span>
      <Meter label={name} value={health} max={100} />
    </div>
  );
}

/** Shows both cores, how far each lane has been pushed, the boss, and what the player should do next. */
export function SiegePanel({ game, source }: { game: GameClient; source: MatchSource }): VNode | null {
  const state = useView(game, (view) => {
    const { status, tick, me, map } = view;
    if (!isStatusOf(SIEGE_MODE, status)) return null;
    return {
      status,
      burnSeconds: secondsUntil(status.burnAt, tick),
      waveSeconds: secondsUntil(status.waveAt, tick),
      goal: goalOf(status, view),
      pilot: me && {
        side: me.side,
        embers: me.embers,
        lane: lanesOf(map).indexOf(nearestLane(map, me)),
        bounty: status.bounties.find(({ ship }) => ship === me.id)?.embers,
      },
    };
  });
  const [isOpen, setOpen] = useState(false);
  const canBuy = Boolean(state?.pilot) && !state?.status.over;
  usePress(game, ({ action }) => {
    if (action !== "callWave" || !canBuy) return false;
    setOpen(!isOpen);
    return true;
  });

  if (!state) return null;
  const { status, pilot, burnSeconds, goal } = state;
  const { lanes, boss } = status;
  const [first, second] = TEAMS;
  const colours = { "--first": sideStyle(first).colour, "--second": sideStyle(second).colour };
  return (
    <>
      <section class="box siege-panel" aria-label={t("mode.siege.panel")} style={colours}>
        <div class="cores">
          <CoreHealth status={status} team={first} mine={pilot?.side} />
          <b role="timer" class={burnSeconds <= 30 ? "warning" : undefined} title={t("mode.siege.until-burn")}>
            {burnSeconds > 0 ? formatClock(burnSeconds) : t("mode.siege.burning")}
          </b>
          <CoreHealth status={status} team={second} mine={pilot?.side} />
        </div>
        {lanes.map((lane, index) => (
          <LaneTrack key={index} lane={lane} name={laneName(index, lanes.length)} isNearest={index === pilot?.lane} />
        ))}
        {boss && (
          <div class="health-row boss">
            {boss.side === first || boss.side === second ? <SideMark side={boss.side} /> : null}
            {creatureName(boss.kind)}
            <Meter label={creatureName(boss.kind)} value={boss.health} max={100} />
          </div>
        )}
        {pilot?.bounty && <p class="bounty">{t("mode.siege.bounty", { count: pilot.bounty })}</p>}
        {canBuy && goal && (
          <div class="row spread">
            <p class="goal" data-urgent={goal === "defend"}>
              {t(`mode.siege.goal.${goal}`)}
            </p>
            <button type="button" class="button small" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              {t("mode.siege.reinforce")} <KeyCap game={game} action="callWave" />
            </button>
          </div>
        )}
        {canBuy && isOpen && pilot && (
          <ReinforcementMenu
            game={game}
            source={source}
            lane={{
              index: pilot.lane,
              name: laneName(pilot.lane, lanes.length),
              bought: ofTeam(lanes[pilot.lane]?.bought ?? [0, 0], pilot.side),
            }}
            embers={pilot.embers}
            seconds={state.waveSeconds}
            close={() => setOpen(false)}
          />
        )}
      </section>
      <Announcement game={game} textOf={announcementOf} />
    </>
  );
}
