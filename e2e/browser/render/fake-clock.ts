// Replaces requestAnimationFrame, so that the caller runs one frame at a time and sets its duration.
const waiting = new Set<FrameRequestCallback>();
let nowMs = 0;

window.requestAnimationFrame = (callback) => waiting.add(callback).size;

/** The timestamp of the latest frame. */
export function fakeNowMs(): number {
  return nowMs;
}

export function runFrame(frameMs = 1000 / 60): void {
  nowMs += frameMs;
  const due = [...waiting];
  waiting.clear();
  for (const callback of due) callback(nowMs);
}

/** Runs frames until `promise` settles. */
export async function runFramesUntil<T>(promise: Promise<T>): Promise<T> {
  const timer = setInterval(runFrame, 1);
  return promise.finally(() => clearInterval(timer));
}
