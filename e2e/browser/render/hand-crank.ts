// Takes the browser's frames over, so that a page runs one frame at a time, each as long as it is told.
const waiting = new Set<FrameRequestCallback>();
let nowMs = 0;

window.requestAnimationFrame = (callback) => waiting.add(callback).size;

/** The time that the latest frame was told. */
export function crankedMs(): number {
  return nowMs;
}

export function crank(frameMs = 1000 / 60): void {
  nowMs += frameMs;
  const due = [...waiting];
  waiting.clear();
  for (const callback of due) callback(nowMs);
}

/** Runs frames until something that needs them is ready. */
export async function crankUntil<T>(promise: Promise<T>): Promise<T> {
  const timer = setInterval(crank, 1);
  return promise.finally(() => clearInterval(timer));
}
