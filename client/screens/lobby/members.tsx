import type { VNode } from "preact";
import type { Member } from "../../../shared/protocol/lobby/lobby.ts";
import { Name } from "../../ui/kit/name.tsx";
import type { Seat } from "./seat.ts";

function Row({ seat, member }: { seat: Seat; member: Member }): VNode {
  const { lobby, me } = seat.room;
  const { id, name } = member;
  const muting = seat.muted.includes(id) ? "Unmute" : "Mute";
  const waiting = lobby.phase !== "playing" && !member.spectator && member.connected;
  return (
    <li class="member" data-ready={waiting && member.ready}>
      <div class="grow">
        <Name of={name} />
        {id === me.id && <span class="tag">You</span>}
        {id === lobby.host && <span class="tag gold">Host</span>}
        {member.spectator && <span class="tag">Watching</span>}
        {!member.connected && <span class="tag">Away</span>}
        {waiting && member.ready && <span class="tag good">Ready</span>}
      </div>
      {id !== me.id && (
        <button type="button" class="button small" aria-label={`${muting} ${name}`} onClick={() => seat.toggleMute(id)}>
          {muting}
        </button>
      )}
      {id !== me.id && me.id === lobby.host && (
        <button
          type="button"
          class="button small"
          aria-label={`Kick ${name}`}
          onClick={() => seat.ask({ type: "kick", member: id })}
        >
          Kick
        </button>
      )}
    </li>
  );
}

export function Members({ seat, members, label }: { seat: Seat; members: readonly Member[]; label: string }): VNode {
  return (
    <ul class="members" aria-label={label}>
      {members.map((member) => (
        <Row key={member.id} seat={seat} member={member} />
      ))}
    </ul>
  );
}
