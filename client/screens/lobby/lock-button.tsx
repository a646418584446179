import type { VNode } from "preact";
import type { RoomContext } from "./room-context.ts";

/** The host's button, and for everyone a note while the lobby is locked. */
export function LockButton({ context }: { context: RoomContext }): VNode | null {
  const { lobby, me } = context.room;
  const { locked } = lobby;
  if (!locked && lobby.host !== me.id) return null;
  return (
    <div class="row">
      {lobby.host === me.id && (
        <button type="button" class="button small" onClick={() => context.request({ type: "lock", locked: !locked })}>
          {locked ? "Unlock lobby" : "Lock lobby"}
        </button>
      )}
      {locked && <span class="hint">Locked: nobody new can join.</span>}
    </div>
  );
}
