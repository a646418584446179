import type { VNode } from "preact";
import { type Side, TEAMS } from "../../../shared/content/sides.ts";
import { isStatusOf } from "../../../shared/match/mode-definition.ts";
import { BRAWL_MODE } from "../../../shared/modes/brawl/definition.ts";
import { sideLook } from "../../art/side-looks.ts";
import type { Stage } from "../../stage/stage.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import { standings } from "../../ui/hud/standings.ts";
import { Name } from "../../ui/kit/name.tsx";
import { SideMark } from "../../ui/kit/side-mark.tsx";
import { clockFace, secondsUntil, TEAM_NAMES } from "../../ui/kit/wording.ts";

interface Rival {
  name: string;
  side: Side;
  kills: number;
}

function Tally({ rival }: { rival: Rival | undefined }): VNode {
  if (!rival) return <div class="tally" />;
  return (
    <div class="tally" style={{ color: sideLook(rival.side).colour }}>
      <b>
        <SideMark side={rival.side} />
        {rival.kills}
      </b>
      <Name of={rival.name} />
    </div>
  );
}

/** The clock, between the two teams or between the player and their best rival. */
export function ScorePanel({ stage }: { stage: Stage }): VNode | null {
  const score = useView(stage, ({ status, ships, me, tick }) => {
    if (!isStatusOf(BRAWL_MODE, status)) return null;
    const others = standings(ships, status).filter(({ id }) => id !== me?.id);
    const rivals: Rival[] = status.teams
      ? TEAMS.map((side, index) => ({
          side,
          name: side === me?.side ? "Your team" : TEAM_NAMES[side],
          kills: status.teamKills[index] ?? 0,
        }))
      : [...(me ? [{ ...me, name: "You" }] : []), ...others].slice(0, 2);
    return {
      rivals: rivals.map(({ name, side, kills }) => ({ name, side, kills })),
      seconds: secondsUntil(status.endsAt, tick),
      target: status.killTarget,
    };
  });
  if (!score) return null;
  return (
    <section class="plate score-panel" aria-label="Score">
      <Tally rival={score.rivals[0]} />
      <div class="tally">
        <b role="timer" class={score.seconds <= 30 ? "warning" : undefined}>
          {clockFace(score.seconds)}
        </b>
        <span>First to {score.target}</span>
      </div>
      <Tally rival={score.rivals[1]} />
    </section>
  );
}
