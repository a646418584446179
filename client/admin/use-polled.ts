import { useEffect, useState } from "preact/hooks";
import { useStore } from "../ui/hooks/use-store.ts";
import { lastAction, request } from "./admin-api.ts";

const POLL_MS = 2000;
/** Lets typing in a search box pause before a request is sent. */
const DEBOUNCE_MS = 150;

export interface Polled<T> {
  /** The last answer, which stays while there is a problem. */
  data: T | null;
  problem: string;
}

/** Loads a route now, after each action, and every few seconds while the tab is visible. `once` is for a costly search. */
export function usePolled<T>(
  path: string,
  query: { find?: string; offset?: number } = {},
  repeat: "once" | "always" = "always",
): Polled<T> {
  const [state, setState] = useState<Polled<T>>({ data: null, problem: "" });
  const address = `${path}?${new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]))}`;
  const action = useStore(lastAction);
  useEffect(() => {
    let stopped = false;
    let timer = setTimeout(poll, state.data ? DEBOUNCE_MS : 0);
    async function load(): Promise<void> {
      const change = await request<T>("GET", address).then(
        (data) => ({ data, problem: "" }),
        ({ message }: Error) => ({ problem: message }),
      );
      if (!stopped) setState((before) => ({ ...before, ...change }));
    }
    async function poll(): Promise<void> {
      if (!document.hidden || repeat === "once") await load();
      if (!stopped && repeat === "always") timer = setTimeout(poll, POLL_MS);
    }
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [address, action]);
  return state;
}
