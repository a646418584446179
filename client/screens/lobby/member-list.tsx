import type { VNode } from "preact";
import type { Member } from "../../../shared/protocol/lobby/lobby.ts";
import { t } from "../../i18n/t.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import type { RoomContext } from "./room-context.ts";

type Target = Pick<Member, "id" | "name" | "person">;

interface ActionButtonProps {
  action: "mute" | "unmute" | "report" | "kick" | "vote";
  name: string;
  onClick(): void;
}

function ActionButton({ action, name, onClick }: ActionButtonProps): VNode {
  return (
    <button type="button" class="button small" aria-label={t(`member.${action}.named`, { name })} onClick={onClick}>
      {t(`member.${action}`)}
    </button>
  );
}

function MuteAndReport({ context, target }: { context: RoomContext; target: Target }): VNode | null {
  const { name, person } = target;
  if (person === context.room.me.person) return null;
  return (
    <>
      <ActionButton
        action={context.muted.includes(person) ? "unmute" : "mute"}
        name={name}
        onClick={() => context.toggleMute(person)}
      />
      <ActionButton action="report" name={name} onClick={() => context.report(target)} />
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
        {id === me.id && <span class="tag">{t("common.you")}</span>}
        {id === lobby.host && <span class="tag gold">{t("member.host")}</span>}
        {member.spectator && <span class="tag">{t("member.watching")}</span>}
        {!member.connected && <span class="tag">{t("member.away")}</span>}
        {waiting && member.ready && <span class="tag good">{t("member.ready")}</span>}
      </div>
      <div class="member-actions">
        <MuteAndReport context={context} target={member} />
        {id !== me.id && me.id === lobby.host && (
          <ActionButton action="kick" name={name} onClick={() => context.request({ type: "kick", member: id })} />
        )}
        {member.person !== me.person && lobby.host === "" && (
          <ActionButton action="vote" name={name} onClick={() => context.request({ type: "start-vote", member: id })} />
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
      <h3 class="eyebrow">{t("lobby.departed")}</h3>
      <ul class="members" aria-label={t("lobby.departed")}>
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
