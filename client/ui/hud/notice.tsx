import type { VNode } from "preact";
import { PARTS } from "../../../shared/content/parts.ts";
import { PartChip } from "../components/part-chip.tsx";
import { PlayerName } from "../components/player-name.tsx";
import type { NoticeMessage } from "./use-notice.ts";

export function Notice({ notice }: { notice: NoticeMessage | null }): VNode {
  return (
    <div class="notice" role="status">
      {notice && "refusal" in notice && <p class="box warning">{notice.refusal}</p>}
      {notice && "victim" in notice && (
        <p class="box kill" key={notice.victim}>
          You killed <PlayerName of={notice.victim} />
        </p>
      )}
      {notice && "part" in notice && (
        <p class="box" key={notice.part}>
          <PartChip part={notice.part} /> {PARTS[notice.part].blurb} <span class="hint">{notice.note}</span>
        </p>
      )}
    </div>
  );
}
