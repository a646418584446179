import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { RECORD_BOARD_SIZE } from "../../../shared/protocol/results/api.ts";
import { postRun } from "../../profile/results-api.ts";

/** Makes a private run public, and enters it for its record board. */
export function PostRunButton({ id }: { id: string }): VNode {
  const [outcome, setOutcome] = useState<{ onBoard: boolean } | Error | null>(null);
  if (outcome && !(outcome instanceof Error)) {
    return (
      <span class="hint" role="status">
        {outcome.onBoard ? "Posted: it is on the board." : `Posted, but it is not among the best ${RECORD_BOARD_SIZE}.`}
      </span>
    );
  }
  return (
    <>
      <button
        type="button"
        class="button small"
        title="Makes this run, its names and its replay public"
        onClick={() => postRun(id).then(setOutcome, setOutcome)}
      >
        Post to the board
      </button>
      {outcome && (
        <span class="hint warning" role="alert">
          {outcome.message}
        </span>
      )}
    </>
  );
}
