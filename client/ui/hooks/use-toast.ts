import { useEffect, useState } from "preact/hooks";

/** A message that goes away by itself. Each one must be a new object. */
export function useToast<T extends object>(shownMs: number): [T | null, (message: T | null) => void] {
  const [message, setMessage] = useState<T | null>(null);
  useEffect(() => {
    // Effects are cleaned up a frame late, by when a newer message may be on show.
    const timer = setTimeout(() => setMessage((shown) => (shown === message ? null : shown)), shownMs);
    return () => clearTimeout(timer);
  }, [message, shownMs]);
  return [message, setMessage];
}
