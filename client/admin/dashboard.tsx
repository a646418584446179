import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { OpenReport, Page } from "../../shared/protocol/admin/api.ts";
import { useStore } from "../ui/hooks/use-store.ts";
import { useToast } from "../ui/hooks/use-toast.ts";
import { lastAction, setToken } from "./admin-api.ts";
import { BansView } from "./bans-view.tsx";
import { BoardsView } from "./boards-view.tsx";
import { SmallButton } from "./controls.tsx";
import { LiveView } from "./live-view.tsx";
import { LogView } from "./log-view.tsx";
import { openDialog } from "./open-dialog.tsx";
import { ReportsView } from "./reports-view.tsx";
import { usePolled } from "./use-polled.ts";

const TOAST_MS = 5000;
const VIEWS = { Live: LiveView, Reports: ReportsView, Bans: BansView, Boards: BoardsView, Log: LogView };
const NAMES = Object.keys(VIEWS) as (keyof typeof VIEWS)[];
/** Past the end of any list, so that only the total is sent. */
const COUNT_ONLY = { offset: 1_000_000 };

const viewInUrl = (): keyof typeof VIEWS => NAMES.find((name) => `#${name.toLowerCase()}` === location.hash) ?? "Live";

export function Dashboard(): VNode {
  const [current, setCurrent] = useState(viewInUrl);
  const [toast, setToast] = useToast<{ text: string }>(TOAST_MS);
  const reportCount = usePolled<Page<OpenReport>>("reports", COUNT_ONLY).data?.total;
  const action = useStore(lastAction);
  useEffect(() => setToast(action), [action]);
  useEffect(() => {
    const follow = (): void => setCurrent(viewInUrl());
    addEventListener("hashchange", follow);
    return () => {
      removeEventListener("hashchange", follow);
      openDialog.set(null);
    };
  }, []);
  const View = VIEWS[current];
  return (
    <main class="screen">
      <div class="screen-content dashboard">
        <header class="row">
          <h1 class="grow">Emberdeep admin</h1>
          <SmallButton label="Sign out" onClick={() => setToken("")} />
        </header>
        <nav class="row" aria-label="Sections">
          {NAMES.map((name) => (
            <a
              key={name}
              class="button small"
              href={`#${name.toLowerCase()}`}
              aria-current={name === current ? "page" : undefined}
            >
              {name}
              {name === "Reports" && reportCount ? <span class="tag gold">{reportCount}</span> : null}
            </a>
          ))}
        </nav>
        <View />
      </div>
      <div role="status">{toast && <p class="box done">{toast.text}</p>}</div>
      {useStore(openDialog)}
    </main>
  );
}
