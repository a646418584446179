import { useLayoutEffect } from "preact/hooks";
import { guardAgainstLeaving } from "../../routing/route.ts";
import { useLatest } from "./use-latest.ts";

/** While `active`, the browser's Back calls `onAttempt` instead of leaving, and closing the page needs confirming. */
export function useLeaveGuard(active: boolean, onAttempt: () => void): void {
  const latest = useLatest(onAttempt);
  useLayoutEffect(() => (active ? guardAgainstLeaving(() => latest.current()) : undefined), [active]);
}
