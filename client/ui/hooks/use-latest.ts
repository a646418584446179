import { useRef } from "preact/hooks";

/** Lets a subscription that is made once call the listener of the latest render. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}
