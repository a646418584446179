import type { VNode } from "preact";
import type { Person } from "../../shared/protocol/admin/api.ts";
import { ownSecret } from "../profile/profile-secret.ts";
import { PlayerName } from "../ui/components/player-name.tsx";
import { act, request } from "./admin-api.ts";
import { SmallButton } from "./controls.tsx";
import { confirmAction, openDialog } from "./open-dialog.tsx";
import { KINDS, SanctionDialog } from "./sanction-dialog.tsx";

/** `room` is where they were last seen. */
export function PersonButtons({ person, room }: { person: Person; room?: string }): VNode {
  const { name, memberId, profileId } = person;
  const kick = (): void =>
    confirmAction(
      "Kick",
      <>
        <PlayerName of={name} /> is removed from the room {room}, and can join any other.
      </>,
      () => act("Kicked.", "POST", `rooms/${room}/kick`, { memberId }),
    );
  const strike = (): void =>
    confirmAction(
      "Strike from the boards",
      <>
        <PlayerName of={name} /> loses their ratings and this week's wins, and every run that they were in is taken off
        the boards. This cannot be undone.
      </>,
      () => act("Struck from the boards.", "POST", `profiles/${profileId}/strike`),
    );
  return (
    <div class="row actions">
      {room && <SmallButton label="Kick" about={name} onClick={kick} />}
      {(["mute", "rename", "ban"] as const).map((kind) => (
        <SmallButton
          key={kind}
          label={KINDS[kind].label}
          about={name}
          onClick={() => openDialog.set(<SanctionDialog kind={kind} person={person} />)}
        />
      ))}
      {profileId && <SmallButton label="Strike" about={`${name} from the boards`} onClick={strike} />}
    </div>
  );
}

/** Opens the game in a new tab, as a spectator. */
export function WatchLink({ room }: { room: string }): VNode {
  // If this fails, the game's own tab says why the room can't be joined.
  const askForPass = (): void => void request("POST", `rooms/${room}/watch`, { secret: ownSecret() }).catch(() => {});
  return (
    <a
      class="button small"
      href={`./?room=${room}#watch`}
      target="_blank"
      rel="noopener"
      aria-label={`Watch room ${room}`}
      onClick={askForPass}
      onAuxClick={askForPass}
    >
      Watch room
    </a>
  );
}

export function ReplayButtons({ matchId, seconds = 0 }: { matchId: string; seconds?: number }): VNode {
  const remove = (): void =>
    confirmAction("Delete replay", "The match's results stay. This cannot be undone.", () =>
      act("Replay deleted.", "DELETE", `matches/${matchId}/replay`),
    );
  return (
    <>
      <a class="button small" href={`./?replay=${matchId}&t=${seconds}`} target="_blank" rel="noopener">
        Watch replay
      </a>
      <SmallButton label="Delete replay" onClick={remove} />
    </>
  );
}
