import type { VNode } from "preact";
import { type Side, TEAMS } from "../../../shared/content/sides.ts";
import { isStatusOf } from "../../../shared/match/mode-definition.ts";
import { BRAWL_MODE } from "../../../shared/modes/brawl/definition.ts";
import { sideStyle } from "../../art/side-styles.ts";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import { teamName } from "../../ui/components/labels.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { SideMark } from "../../ui/components/side-mark.tsx";
import { formatClock, secondsUntil } from "../../ui/components/time-format.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import { standings } from "../../ui/hud/standings.ts";
import "./score-panel.css";

interface ScoreEntry {
  name: string;
  side: Side;
  kills: number;
}

function Score({ entry }: { entry: ScoreEntry | undefined }): VNode {
  if (!entry) return <div class="score-entry" />;
  return (
    <div class="score-entry" style={{ color: sideStyle(entry.side).colour }}>
      <b>
        <SideMark side={entry.side} />
        {entry.kills}
      </b>
      <PlayerName of={entry.name} />
    </div>
  );
}

/** The match timer, between the scores of the two teams, or of the player and the best opponent. */
export function ScorePanel({ game }: { game: GameClient }): VNode | null {
  const score = useView(game, ({ status, ships, me, tick }) => {
    if (!isStatusOf(BRAWL_MODE, status)) return null;
    const others = standings(ships, status).filter(({ id }) => id !== me?.id);
    const entries: ScoreEntry[] = status.teams
      ? TEAMS.map((side, index) => ({
          side,
          name: side === me?.side ? t("hud.your-team") : teamName(side),
          kills: status.teamKills[index] ?? 0,
        }))
      : [...(me ? [{ ...me, name: t("common.you") }] : []), ...others].slice(0, 2);
    return {
      entries: entries.map(({ name, side, kills }) => ({ name, side, kills })),
      seconds: secondsUntil(status.endsAt, tick),
      target: status.killTarget,
    };
  });
  if (!score) return null;
  return (
    <section class="box score-panel" aria-label={t("hud.score")}>
      <Score entry={score.entries[0]} />
      <div class="score-entry">
        <b role="timer" class={score.seconds <= 30 ? "warning" : undefined}>
          {formatClock(score.seconds)}
        </b>
        <span>{t("mode.brawl.first-to", { kills: score.target })}</span>
      </div>
      <Score entry={score.entries[1]} />
    </section>
  );
}
