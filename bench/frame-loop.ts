import { TICK_MS } from "../shared/core/time.ts";

/** Calls back 60 times a second, as a screen would, and skips the frames that it is too late for. Returns how to stop it. */
export function startFrames(frame: (nowMs: number) => void): () => void {
  let dueMs = performance.now();
  let timer: NodeJS.Timeout;
  const loop = (): void => {
    frame(performance.now());
    dueMs = Math.max(dueMs + TICK_MS, performance.now());
    timer = setTimeout(loop, Math.max(0, dueMs - performance.now()));
  };
  timer = setTimeout(loop);
  return () => clearTimeout(timer);
}
