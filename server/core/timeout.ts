export class TimeoutError extends Error {}

/** Rejects with a `TimeoutError` if the promise has not settled in time. The work itself is not cancelled. */
export function withTimeout<T>(promise: Promise<T>, ms: number): Promise<T> {
  return new Promise((resolve, reject) => {
    // Timers run before sockets are read, so after a long tick the answer may be waiting. setImmediate lets it in.
    const timer = setTimeout(() => setImmediate(() => reject(new TimeoutError(`no answer in ${ms} ms`))), ms);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
