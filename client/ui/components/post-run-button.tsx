import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { RECORD_BOARD_SIZE } from "../../../shared/protocol/results/api.ts";
import { t } from "../../i18n/t.ts";
import { postRun } from "../../profile/results-api.ts";

/** Makes a private run public, and enters it for its record board. */
export function PostRunButton({ id }: { id: string }): VNode {
  const [outcome, setOutcome] = useState<{ onBoard: boolean } | Error | null>(null);
  if (outcome && !(outcome instanceof Error)) {
    return (
      <span class="hint" role="status">
        {outcome.onBoard ? t("post.on-board") : t("post.off-board", { count: RECORD_BOARD_SIZE })}
      </span>
    );
  }
  return (
    <>
      <button
        type="button"
        class="button small"
        title={t("post.hint")}
        onClick={() => postRun(id).then(setOutcome, setOutcome)}
      >
        {t("post.button")}
      </button>
      {outcome && (
        <span class="hint warning" role="alert">
          {outcome.message}
        </span>
      )}
    </>
  );
}
