import type { VNode } from "preact";
import { storedSecret } from "../../profile/profile-secret.ts";
import { PostRunButton } from "../../ui/components/post-run-button.tsx";
import { ReplayLink } from "../../ui/components/replay-link.tsx";
import type { RoomContext } from "../lobby/room-context.ts";

/** Whether the match is stored, and then its replay. If the match can go on, the replay opens in another tab. */
export function SavedMatch({ context, canGoOn }: { context: RoomContext; canGoOn: boolean }): VNode {
  const { lobby, me } = context.room;
  const { status, id, canPost } = lobby.saved;
  return (
    <div class="row" aria-live="polite">
      {status === "saving" && <span class="hint">Saving…</span>}
      {status === "dropped" && <span class="hint warning">The server could not save this match.</span>}
      {id && (
        <ReplayLink id={id} open={canGoOn ? "new-tab" : context.leaveFor}>
          Watch replay
        </ReplayLink>
      )}
      {canPost && me.ship !== 0 && storedSecret() && <PostRunButton id={id} />}
      {status === "in-memory" && <span class="hint">Kept only until the server stops.</span>}
    </div>
  );
}
