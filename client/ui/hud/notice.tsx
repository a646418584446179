import type { VNode } from "preact";
import { partBlurb } from "../../i18n/content-text.ts";
import { refusalText } from "../../i18n/server-text.ts";
import { rich, t } from "../../i18n/t.ts";
import { PartChip } from "../components/part-chip.tsx";
import { PlayerName } from "../components/player-name.tsx";
import type { NoticeMessage } from "./use-notice.ts";

export function Notice({ notice }: { notice: NoticeMessage | null }): VNode {
  return (
    <div class="notice" role="status">
      {notice && "refusal" in notice && <p class="box warning">{refusalText(notice.refusal)}</p>}
      {notice && "victim" in notice && (
        <p class="box kill" key={`${notice.streak} ${notice.victim}`}>
          {notice.streak > 1 && <b class="streak">{t("hud.streak", { count: notice.streak })}</b>}
          {rich("hud.you-killed", { name: <PlayerName of={notice.victim} /> })}
        </p>
      )}
      {notice && "part" in notice && (
        <p class="box" key={notice.part}>
          <PartChip part={notice.part} /> {partBlurb(notice.part)} <span class="hint">{notice.note}</span>
        </p>
      )}
    </div>
  );
}
