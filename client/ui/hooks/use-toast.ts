import { useEffect, useState } from "preact/hooks";

/** A message that is cleared after a delay. Each one must be a new object. */
export function useToast<T extends object>(shownMs: number): [T | null, (message: T | null) => void] {
  const [message, setMessage] = useState<T | null>(null);
  useEffect(() => {
    // Effects are cleaned up one frame late, so a newer message may already be showing.
    const timer = setTimeout(() => setMessage((shown) => (shown === message ? null : shown)), shownMs);
    return () => clearTimeout(timer);
  }, [message, shownMs]);
  return [message, setMessage];
}
