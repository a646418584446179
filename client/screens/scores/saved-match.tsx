import type { VNode } from "preact";
import { t } from "../../i18n/t.ts";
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
      {status === "saving" && <span class="hint">{t("results.saving")}</span>}
      {status === "dropped" && <span class="hint warning">{t("results.not-saved")}</span>}
      {id && (
        <ReplayLink id={id} open={canGoOn ? "new-tab" : context.leaveFor}>
          {t("results.replay")}
        </ReplayLink>
      )}
      {canPost && me.ship !== 0 && storedSecret() && <PostRunButton id={id} />}
      {status === "in-memory" && <span class="hint">{t("results.in-memory")}</span>}
    </div>
  );
}
