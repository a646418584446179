import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { TEAM_NAMES } from "../../ui/components/labels.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import type { RoomContext } from "./room-context.ts";

function VotePrompt({ context }: { context: RoomContext }): VNode | null {
  const { lobby, me } = context.room;
  const { secondsLeft, name, person, yes, needed, undecided } = lobby.vote;
  if (secondsLeft === 0) return null;
  const vote = (yes: boolean) => () => context.request({ type: "vote", yes });
  return (
    <section class="box row" aria-label="Vote to kick">
      <p class="grow">
        <span role="status">
          {person === me.person ? (
            "The others are voting on kicking you."
          ) : (
            <>
              Kick <PlayerName of={name} />?
            </>
          )}
        </span>{" "}
        <span class="hint">
          {yes} of {needed} votes, {secondsLeft}&nbsp;s left
        </span>
      </p>
      {undecided.split(" ").includes(me.person) && (
        <>
          <button type="button" class="button small" onClick={vote(true)}>
            Vote yes
          </button>
          <button type="button" class="button small" onClick={vote(false)}>
            Vote no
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
    <section class="box row" aria-label="Uneven teams">
      <p class="grow" role="status">
        {TEAM_NAMES[team]} is short of players. You would keep your score and weapon.
      </p>
      <button type="button" class="button small" onClick={() => context.request({ type: "team", team })}>
        Switch team
      </button>
      <button type="button" class="button small" onClick={() => setDeclined(true)}>
        Stay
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
