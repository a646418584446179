import type { VNode } from "preact";
import type { Member } from "../../../shared/protocol/lobby/lobby.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import type { RoomContext } from "./room-context.ts";

type Target = Pick<Member, "id" | "name" | "person">;

function ActionButton({ action, name, onClick }: { action: string; name: string; onClick(): void }): VNode {
  return (
    <button type="button" class="button small" aria-label={`${action} ${name}`} onClick={onClick}>
      {action}
    </button>
  );
}

function MuteAndReport({ context, target }: { context: RoomContext; target: Target }): VNode | null {
  const { name, person } = target;
  if (person === context.room.me.person) return null;
  return (
    <>
      <ActionButton
        action={context.muted.includes(person) ? "Unmute" : "Mute"}
        name={name}
        onClick={() => context.toggleMute(person)}
      />
      <ActionButton action="Report" name={name} onClick={() => context.report(target)} />
    </>
  );
}

function MemberRow({ context, member }: { context: RoomContext; member: Member }): VNode {
  const { lobby, me } = context.room;
  const { id, name } = member;
  const waiting = lobby.phase !== "playing" && !member.spectator && member.connected;
  return (
    <li class="member" data-ready={waiting && member.ready}>
      <div class="grow">
        <PlayerName of={name} />
        {id === me.id && <span class="tag">You</span>}
        {id === lobby.host && <span class="tag gold">Host</span>}
        {member.spectator && <span class="tag">Watching</span>}
        {!member.connected && <span class="tag">Away</span>}
        {waiting && member.ready && <span class="tag good">Ready</span>}
      </div>
      <div class="member-actions">
        <MuteAndReport context={context} target={member} />
        {id !== me.id && me.id === lobby.host && (
          <ActionButton action="Kick" name={name} onClick={() => context.request({ type: "kick", member: id })} />
        )}
        {member.person !== me.person && lobby.host === "" && (
          <ActionButton
            action="Vote to kick"
            name={name}
            onClick={() => context.request({ type: "start-vote", member: id })}
          />
        )}
      </div>
    </li>
  );
}

export function MemberList({
  context,
  members,
  label,
}: {
  context: RoomContext;
  members: readonly Member[];
  label: string;
}): VNode {
  return (
    <ul class="members" aria-label={label}>
      {members.map((member) => (
        <MemberRow key={member.id} context={context} member={member} />
      ))}
    </ul>
  );
}

/** Those who wrote in the recent chat and then left. They can still be muted and reported. */
export function DepartedList({ context }: { context: RoomContext }): VNode | null {
  const { chat, lobby } = context.room;
  const departed = new Map<string, Target>();
  for (const { from, name, person } of chat)
    if (person && !lobby.members.some((member) => member.person === person))
      departed.set(person, { id: from, name, person });
  if (departed.size === 0) return null;
  return (
    <>
      <h3 class="eyebrow">Left recently</h3>
      <ul class="members" aria-label="Left recently">
        {[...departed.values()].map((target) => (
          <li key={target.id} class="member">
            <div class="grow">
              <PlayerName of={target.name} />
            </div>
            <div class="member-actions">
              <MuteAndReport context={context} target={target} />
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}
