import { TICK_MS } from "../../shared/core/time.ts";

/** Calls `frame` at 60 Hz like requestAnimationFrame, and skips missed frames. Returns a function that stops it. */
export function startFrameLoop(frame: (nowMs: number) => void): () => void {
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
