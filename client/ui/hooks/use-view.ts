import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { PressListener } from "../../input/controls.ts";
import type { View } from "../../match/view.ts";
import type { Stage } from "../../stage/stage.ts";

/** Quick enough to feel immediate, and it spares most frames from the HUD altogether. */
const READ_EVERY_MS = 66;

function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}

/** Runs on frames that have a match, without rendering: for events, and for what has to move smoothly. */
export function useFrame(stage: Stage, listener: (view: View, nowMs: number) => void, everyMs = 0): void {
  const latest = useLatest(listener);
  useLayoutEffect(() => {
    let dueAt = 0;
    return stage.onFrame((view, nowMs) => {
      if (!view || nowMs < dueAt) return;
      dueAt = nowMs + everyMs;
      latest.current(view, nowMs);
    });
  }, [stage, everyMs]);
}

/** Plain data picked from the match, or null before its first frame. Renders only when that data changes. */
export function useView<T>(stage: Stage, pick: (view: View) => T, everyMs = READ_EVERY_MS): T | null {
  const [json, setJson] = useState(() => JSON.stringify(stage.view && pick(stage.view)));
  useFrame(stage, (view) => setJson(JSON.stringify(pick(view) ?? null)), everyMs);
  // A View is good for one frame only, so what is rendered is a copy.
  return JSON.parse(json ?? "null");
}

export function usePress(stage: Stage, listener: PressListener): void {
  const latest = useLatest(listener);
  useLayoutEffect(() => stage.controls.onPress((press) => latest.current(press)), [stage]);
}
