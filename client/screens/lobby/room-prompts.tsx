import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { rich, t } from "../../i18n/t.ts";
import { teamName } from "../../ui/components/labels.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import type { RoomContext } from "./room-context.ts";

function VotePrompt({ context }: { context: RoomContext }): VNode | null {
  const { lobby, me } = context.room;
  const { secondsLeft, name, person, yes, needed, undecided } = lobby.vote;
  if (secondsLeft === 0) return null;
  const vote = (yes: boolean) => () => context.request({ type: "vote", yes });
  return (
    <section class="box row" aria-label={t("member.vote")}>
      <p class="grow">
        <span role="status">
          {person === me.person ? t("vote.about-you") : rich("vote.question", { name: <PlayerName of={name} /> })}
        </span>{" "}
        <span class="hint">{t("vote.tally", { yes, needed, seconds: secondsLeft })}</span>
      </p>
      {undecided.split(" ").includes(me.person) && (
        <>
          <button type="button" class="button small" onClick={vote(true)}>
            {t("vote.yes")}
          </button>
          <button type="button" class="button small" onClick={vote(false)}>
            {t("vote.no")}
          </button>
        </>
      )}
    </section>
  );
}

function SwitchPrompt({ context }: { context: RoomContext }): VNode | null {
  const { lobby, me } = context.room;
  const team = lobby.shortTeam;
  const [declined, setDeclined] = useState(false);
  useLayoutEffect(() => setDeclined(false), [team]);
  if (team === 0 || team === me.team || me.spectator || declined) return null;
  return (
    <section class="box row" aria-label={t("switch.title")}>
      <p class="grow" role="status">
        {t("switch.question", { team: teamName(team) })}
      </p>
      <button type="button" class="button small" onClick={() => context.request({ type: "team", team })}>
        {t("switch.accept")}
      </button>
      <button type="button" class="button small" onClick={() => setDeclined(true)}>
        {t("common.stay")}
      </button>
    </section>
  );
}

/** The questions that a room puts to its members. */
export function RoomPrompts({ context }: { context: RoomContext }): VNode {
  return (
    <div class="room-prompts">
      <VotePrompt context={context} />
      <SwitchPrompt context={context} />
    </div>
  );
}
