import type { VNode } from "preact";
import type { Member } from "../../../shared/protocol/lobby/lobby.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import type { RoomContext } from "./room-context.ts";

function MemberRow({ context, member }: { context: RoomContext; member: Member }): VNode {
  const { lobby, me } = context.room;
  const { id, name } = member;
  const muteLabel = context.muted.includes(id) ? "Unmute" : "Mute";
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
      {id !== me.id && (
        <button
          type="button"
          class="button small"
          aria-label={`${muteLabel} ${name}`}
          onClick={() => context.toggleMute(id)}
        >
          {muteLabel}
        </button>
      )}
      {id !== me.id && me.id === lobby.host && (
        <button
          type="button"
          class="button small"
          aria-label={`Kick ${name}`}
          onClick={() => context.request({ type: "kick", member: id })}
        >
          Kick
        </button>
      )}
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
