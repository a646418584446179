import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Action, Page } from "../../shared/protocol/admin/api.ts";
import { RETENTION } from "../../shared/protocol/admin/limits.ts";
import { Pager, Problem, Time } from "./controls.tsx";
import { usePolled } from "./use-polled.ts";

export function LogView(): VNode {
  const [offset, setOffset] = useState(0);
  const { data, problem } = usePolled<Page<Action>>("actions", { offset });
  return (
    <section class="panel stack">
      <h2>Log</h2>
      <p class="hint">Every operator's actions in the last {RETENTION.actions.days} days.</p>
      <Problem text={problem} />
      {data?.total === 0 && <p class="empty">Nothing has been done yet.</p>}
      <ol>
        {data?.items.map(({ id, at, text }) => (
          <li key={id} class="row listing">
            <span class="hint">
              <Time at={at} />
            </span>
            <span class="grow">{text}</span>
          </li>
        ))}
      </ol>
      <Pager page={data} offset={offset} onOffset={setOffset} />
    </section>
  );
}
